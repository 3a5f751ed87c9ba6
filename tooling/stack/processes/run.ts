import { fileURLToPath } from "node:url";
import { execa, type Options } from "execa";

export const root = fileURLToPath(new URL("../../..", import.meta.url));

/** Runs one of the workspace's tools to its end, and throws if it fails. With `stdio: "pipe"` it is heard only then. */
export async function run(command: string, args: string[], options: Options = {}): Promise<void> {
  const defaults = { cwd: root, stdio: "inherit", preferLocal: true, localDir: `${root}tooling` } as const;
  const { failed, all } = await execa(command, args, { ...defaults, ...options, all: true, reject: false });
  if (failed) throw new Error(`${all ? `${all}\n` : ""}Failed: ${[command, ...args].join(" ")}`);
}
