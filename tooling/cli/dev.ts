import { launch } from "../stack/launcher/launch";
import { runIfConfigured } from "../stack/launcher/standalone";
import { command } from "./command";
import { chosen, only, without, type Parts } from "./parts";

export default command("dev", "Start Postgres, the local provider, the APIs and the web app, with reload.")
  .addOption(without)
  .addOption(only)
  .option("--inspect", "let a debugger attach: the web app at port 9229, the APIs from 9230")
  .action(async (options: Parts & { inspect?: boolean }) => {
    const mode = { isDevelopment: true, isInspected: options.inspect };
    if (options.only?.length === 1 && (await runIfConfigured(options.only[0]!, mode))) return;
    await launch(mode, chosen(options));
  });
