import { scratchFolder } from "../processes/reaper";
import { startPostgres } from "./server";

/** One Postgres for a run of Vitest. Each test file makes its own database in it. */
export default async function setup(): Promise<() => Promise<void>> {
  const data = scratchFolder();
  const postgres = await startPostgres(data.path);
  process.env.TEST_POSTGRES_URL = postgres.adminUrl;
  return () => postgres.stop().then(data.remove);
}
