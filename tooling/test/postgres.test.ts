import { chmodSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { afterAll, afterEach, expect, test, vi } from "vitest";
import { query, startPostgres } from "../stack/postgres/server";
import { loadPostgresBinaries } from "../stack/postgres/binaries";

// Under root, only what `nobody` can reach counts as installed.
const root = mkdtempSync("/tmp/monoshop-path-");
chmodSync(root, 0o755);
afterAll(() => rmSync(root, { recursive: true }));
afterEach(() => vi.unstubAllEnvs());

/** A folder of programs that each print one line. All but `postgres` then fail, which shows who was called. */
function install(name, version, tools = ["postgres", "initdb"]) {
  const folder = join(root, name);
  mkdirSync(folder);
  for (const tool of tools) {
    const action = tool === "postgres" ? `echo "postgres (PostgreSQL) ${version}"` : `echo "from ${name}" >&2; exit 1`;
    writeFileSync(join(folder, tool), `#!/bin/sh\n${action}\n`);
    chmodSync(join(folder, tool), 0o755);
  }
  chmodSync(folder, 0o755);
  return folder;
}

test("the first Postgres 18 server on PATH is used", async ({ onTestFinished }) => {
  const folders = [install("older", "17.2"), install("client", "18.1", ["initdb"]), install("wanted", "18.1")];
  vi.stubEnv("PATH", folders.join(delimiter));
  const binaries = await loadPostgresBinaries();
  onTestFinished(() => binaries.dispose());

  await expect(binaries.createCluster(join(root, "cluster"), "password")).rejects.toThrow("from wanted");
});

test("with none on PATH npm's build is used, and its data opens in this machine's usual one", async () => {
  const [bare, dataDir] = [install("bare", "", []), join(root, "data")];
  symlinkSync("/bin/chmod", join(bare, "chmod"));
  mkdirSync(dataDir);
  async function run(...statements) {
    const postgres = await startPostgres(dataDir);
    return query(postgres.adminUrl, ...statements).finally(() => postgres.stop());
  }

  vi.stubEnv("PATH", bare);
  await run("create extension unaccent", "create table kept as select 'é' as name");
  vi.unstubAllEnvs();

  expect(await run("select unaccent(name) from kept")).toEqual([{ unaccent: "e" }]);
});
