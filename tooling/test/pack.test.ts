import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { findForbiddenContent } from "../pack/forbidden-content";
import { scratchFolder } from "../stack/processes/reaper";

test("packing notices what a bundle must not hold", () => {
  const [{ path: bundle, remove }, secret] = [scratchFolder(), crypto.randomUUID()];
  onTestFinished(remove);
  mkdirSync(join(bundle, "dist"));
  writeFileSync(join(bundle, ".env"), "");
  writeFileSync(join(bundle, "dist/main.mjs"), `//#region src/seed.ts\nimport "oidc-provider"; "${secret}"`);
  symlinkSync("../data", join(bundle, "link"));

  expect(findForbiddenContent(bundle, { CLIENT_SECRET: secret })).toEqual([
    ".env: a settings file",
    "dist/main.mjs: seed data",
    "dist/main.mjs: the local provider",
    "dist/main.mjs: the value of CLIENT_SECRET",
    "link: a link to the outside",
  ]);
});
