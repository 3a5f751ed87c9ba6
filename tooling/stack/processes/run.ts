import { fileURLToPath } from "node:url";
import { execa, type Options } from "execa";

export const root = fileURLToPath(new URL("../../..", import.meta.url));

/** Runs one of the workspace's tools to its end, with its output on ours, and throws if it fails. */
export async function run(command: string, args: string[], options: Options = {}): Promise<void> {
  const defaults = { cwd: root, stdio: "inherit", preferLocal: true, localDir: `${root}tooling` } as const;
  const { failed } = await execa(command, args, { ...defaults, ...options, reject: false });
  if (failed) throw new Error(`Failed: ${[command, ...args].join(" ")}`);
}
