import { readdirSync } from "node:fs";
import { join } from "node:path";
import { Argument } from "commander";
import { root, run } from "../stack/processes/run";
import { command } from "./command";

const e2e = join(root, "e2e");
const files = readdirSync(join(e2e, "outside"), { recursive: true, encoding: "utf8" }).filter((file) =>
  file.endsWith(".test.ts"),
);
/** A proof is one test file, or a folder of them. */
const proofOf = (file: string): string => file.split(/[./\\]/)[0]!;

export default command(
  "prove",
  "Run the checks that are too slow for npm test: outside the checkout, and at other providers.",
)
  .addArgument(new Argument("[proof...]", "run only these").choices([...new Set(files.map(proofOf)), "providers"]))
  .action(async (names: string[]) => {
    const isChosen = (proof: string): boolean => names.length === 0 || names.includes(proof);
    const chosen = files.filter((file) => isChosen(proofOf(file))).map((file) => join("outside", file));
    const options = { cwd: e2e, localDir: e2e };
    if (chosen.length > 0) await run("vitest", ["run", ...chosen], options);
    if (isChosen("providers")) await run("playwright", ["test", "-c", "providers"], options);
  });
