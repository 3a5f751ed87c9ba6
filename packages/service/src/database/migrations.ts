import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { drizzle } from "drizzle-orm/node-postgres";
import { migrate } from "drizzle-orm/node-postgres/migrator";
import pg from "pg";
import type { Logger } from "pino";
import { isOutage, unwrap } from "./postgres";

/** Safe when replicas start together: the lock lets one migrate while the others wait. */
export async function migrateDatabase(url: string, migrations: URL): Promise<void> {
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: 5000 });
  client.on("error", () => {}); // The pending query rejects too.
  await client.connect();
  try {
    await client.query("select pg_advisory_lock(hashtext('migrations'))");
    await migrate(drizzle(client), { migrationsFolder: fileURLToPath(migrations) });
  } finally {
    await client.end();
  }
}

/** After a power cut the API may well be up before its database. */
export async function migrateWhenReachable(url: string, migrations: URL, logger: Logger): Promise<void> {
  for (;;) {
    try {
      return await migrateDatabase(url, migrations);
    } catch (error) {
      if (!isOutage(error)) throw unwrap(error);
      const { message, code } = unwrap(error) as NodeJS.ErrnoException;
      logger.warn(`Waiting for the database at DATABASE_URL: ${message || code}`);
      await sleep(1000);
    }
  }
}
