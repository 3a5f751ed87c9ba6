import { chmodSync, cpSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { packAll } from "@monoshop/tooling/pack/all";
import { startPostgres } from "@monoshop/tooling/stack/postgres/server";
import { proveBlankApi } from "./pack/blank-api";
import { proveBlankWeb } from "./pack/blank-web";
import { proveBundles } from "./pack/bundles";
import { Site } from "./pack/site";

/** Packs, moves the result, and uses it as someone would who has never seen the checkout. */
export default async function provePack(): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), "monoshop-pack-"));
  // Under root, Postgres runs as another user, who has to reach its data.
  chmodSync(folder, 0o755);
  process.once("exit", () => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => process.exit(1));

  const packed = join(folder, "packed");
  await packAll(packed);
  cpSync(packed, join(folder, "dist"), { recursive: true, verbatimSymlinks: true });
  rmSync(packed, { recursive: true });

  const site = new Site(folder, await startPostgres(join(folder, "data")));
  await Promise.all([proveBundles, proveBlankApi, proveBlankWeb].map((proof) => proof(site).catch(site.fail)));
  await site.close();
  console.log(`${site.passed} passed, ${site.failed} failed`);
  if (site.failed > 0) process.exitCode = 1;
}
