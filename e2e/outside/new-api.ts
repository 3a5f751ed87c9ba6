import assert from "node:assert/strict";
import { exec } from "node:child_process";
import { chmodSync, cpSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join, relative } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import type * as Isolation from "./isolation";
import { appFolder, contractFile } from "@monoshop/tooling/generator/name";
import { root } from "@monoshop/tooling/stack/processes/run";

const NAME = "scratch-orders";
const NOT_SOURCE = /^(node_modules|dist|test-results|\.(git|data|next|turbo|env))$/;

/** Generates an API in a copy of the working tree, checks it, and shows it isolated from the others. */
export default async function proveNewApi(): Promise<void> {
  const [copy, dataDir] = [scratchFolder(), scratchFolder()];
  const tally = { passed: 0, failed: 0 };
  const check: Isolation.Check = async (title, body) => {
    try {
      await body();
      tally.passed++;
      console.log(`ok    ${title}`);
    } catch (error) {
      tally.failed++;
      const { message, stdout = "" } = error as Error & { stdout?: string };
      console.log(`FAIL  ${title}\n${message}\n${stdout}`);
    }
  };
  const shell = async (command: string, folder = "."): Promise<string> =>
    (await promisify(exec)(command, { cwd: join(copy, folder) })).stdout;

  cpSync(root, copy, { recursive: true, filter: (path) => !NOT_SOURCE.test(basename(relative(root, path))) });
  const app = appFolder(NAME);
  const changed = `${app} ${contractFile(NAME)} packages/config/src/apis.ts`;
  await check(`${NAME} is generated`, () => shell(`npm run new:api -- ${NAME}`));
  // Any script installs first when the lockfile has changed.
  await check("it installs from the frozen lockfile, and its tests pass", () => shell(`npm test -- unit ${app}`));
  if (tally.failed === 0) {
    await Promise.all([
      check("it passes ESLint", () => shell(`eslint --max-warnings=0 ${changed}`)),
      check("it is formatted", () => shell(`prettier --check ${changed}`)),
      check("its types hold", () => shell("npm run types", app)),
      check("its migration matches its schema", async () => {
        assert.match(await shell("npm run db:generate", app), /No schema changes/);
      }),
    ]);
    // The copy's own module, since that one sees the longer list.
    const isolation: typeof Isolation = await import(
      pathToFileURL(join(copy, "tooling/src/new-api/isolation.ts")).href
    );
    await isolation.showIsolation(dataDir, check);
  }
  console.log(`${tally.passed} passed, ${tally.failed} failed`);
  if (tally.failed > 0) process.exitCode = 1;
}

/** Removed when the process ends, on Ctrl-C too. */
function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), "monoshop-new-api-"));
  // Under root, Postgres runs as another user, who has to reach its binaries.
  chmodSync(folder, 0o755);
  process.once("exit", () => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => process.exit(1));
  return folder;
}
