import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";

const root = join(import.meta.dirname, "../..");

// A downloaded archive has no checkout to try.
test.skipIf(!existsSync(join(root, ".git")))("a checkout with core.autocrlf=true keeps LF line endings", () => {
  const folder = mkdtempSync(join(tmpdir(), "monoshop-checkout-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const files = [".ci/run", "package.json", "packages/config/src/apis.ts"];
  execFileSync("git", ["-c", "core.autocrlf=true", "checkout-index", `--prefix=${folder}/`, ...files], { cwd: root });

  expect(files.filter((file) => readFileSync(join(folder, file), "utf8").includes("\r"))).toEqual([]);
});
