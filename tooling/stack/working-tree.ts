import { cpSync } from "node:fs";
import { basename, relative } from "node:path";
import { scratchFolder } from "./processes/reaper";

const NOT_SOURCE = /^(node_modules|dist|test-results|\.(git|data|next|turbo|env))$/;

/** Copies the source, uncommitted changes included, to a scratch folder. */
export function copyWorkingTree(root: string): ReturnType<typeof scratchFolder> {
  const copy = scratchFolder();
  cpSync(root, copy.path, { recursive: true, filter: (path) => !NOT_SOURCE.test(basename(relative(root, path))) });
  return copy;
}
