import { launch } from "../stack/launcher/launch";
import { command } from "./command";
import { chosen, only, without, type Parts } from "./parts";

export default command("start", "Build, then start Postgres, the local provider and the production builds.")
  .addOption(without)
  .addOption(only)
  .action((parts: Parts) => launch({ isDevelopment: false }, chosen(parts)));
