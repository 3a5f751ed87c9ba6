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

export default command("prove", "Run the checks that work outside the checkout, and are too slow for npm test.")
  .addArgument(new Argument("[proof...]", "run only these").choices([...new Set(files.map(proofOf))]))
  .action(async (names: string[]) => {
    const chosen = files.filter((file) => names.length === 0 || names.includes(proofOf(file)));
    await run("vitest", ["run", ...chosen.map((file) => join("outside", file))], { cwd: e2e, localDir: e2e });
  });
