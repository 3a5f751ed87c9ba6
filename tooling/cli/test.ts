import { join } from "node:path";
import { Argument } from "commander";
import { root, run } from "../stack/processes/run";
import { command } from "./command";

const e2e = join(root, "e2e");

export default command("test", "Run the unit tests under Vitest, then the browser tests under Playwright.")
  .addArgument(new Argument("[half]", "run only this half").choices(["unit", "browser"]))
  .argument("[filter...]", "file names and flags, passed to that half's runner")
  .passThroughOptions()
  .action(async (half: string | undefined, filter: string[]) => {
    if (half !== "browser") await run("vitest", ["run", "--config=tooling/vitest.config.ts", ...filter]);
    if (half !== "unit") await run("playwright", ["test", ...filter], { cwd: e2e, localDir: e2e });
  });
