import { turbo } from "../stack/build";
import { command } from "./command";

/** Makes `pnpm turbo …` work, though the root package has no dependencies. */
export default command("turbo", "Run Turborepo.")
  .argument("[arguments...]")
  .helpOption(false)
  .allowUnknownOption()
  .passThroughOptions()
  .action((args: string[]) => turbo(...args));
