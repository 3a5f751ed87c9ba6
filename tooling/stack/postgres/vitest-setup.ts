import { lock } from "../processes/lock";
import { scratchFolder } from "../processes/reaper";
import { root } from "../processes/run";
import { startPostgres } from "./server";

/** One Postgres for a run of Vitest. Each test file makes its own database in it. */
export default async function setup(): Promise<() => Promise<void>> {
  // Turbo starts ten runs at once, and each uses every core. They take turns, or their tests would time out.
  const unlock = process.env.TURBO_HASH ? await lock(`${root}node_modules/.test`) : undefined;
  const data = scratchFolder();
  const postgres = await startPostgres(data.path);
  process.env.TEST_POSTGRES_URL = postgres.adminUrl;
  return () => postgres.stop().then(data.remove).then(unlock);
}
