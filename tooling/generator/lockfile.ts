import { readFileSync } from "node:fs";
import { join } from "node:path";
import { run } from "../stack/processes/run";
import { copyWorkingTree } from "../stack/working-tree";
import { writeAll, type Change } from "./write";

/** Asks pnpm what the lockfile is after these changes. It works in a copy, so a failure leaves nothing to undo. */
export async function planLockfile(root: string, changes: Change[]): Promise<Change> {
  const [path, copy] = ["pnpm-lock.yaml", copyWorkingTree(root)];
  const read = (): string => readFileSync(join(copy.path, path), "utf8");
  try {
    const before = read();
    writeAll(copy.path, changes);
    // It keeps every locked version. `--offline` would fail, since a frozen install caches no package metadata.
    const flags = ["--lockfile-only", "--no-frozen-lockfile", "--prefer-offline", "--loglevel=error"];
    await run("pnpm", ["install", ...flags], { cwd: copy.path });
    return { path, before, text: read() };
  } finally {
    copy.remove();
  }
}
