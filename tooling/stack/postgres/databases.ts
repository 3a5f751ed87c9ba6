import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { apiSettingName, type Api } from "@monoshop/config";
import { accounts } from "@monoshop/config/accounts";
import { applyMigrations, type ApiDefinition, type Caller, type Database } from "@monoshop/service";
import { certificateFix } from "@monoshop/service/certificate";
import { DrizzleQueryError } from "drizzle-orm";
import { drizzle } from "drizzle-orm/node-postgres";
import { query, type Postgres } from "./server";
import { root } from "../processes/run";
import { secret } from "../settings/secrets";
import type { Plan } from "../settings/plan";

/**
 * Gives a part with no database URL one in the embedded Postgres, then migrates and seeds an API's.
 * `reset` first drops an embedded database. It never drops one that was given by URL.
 */
export async function prepareDatabase(
  plan: Plan,
  name: string,
  postgres: () => Promise<Postgres>,
  reset: boolean,
): Promise<void> {
  if (name === "provider") return;
  const isEmbedded = !plan.databaseUrls[name];
  if (isEmbedded) {
    const password = secret(plan.dataDir, `database-${name}`);
    plan.databaseUrls[name] = await createDatabase((await postgres()).adminUrl, name, password, reset);
  }
  const api = plan.apis.find((entry) => entry.name === name);
  if (!api) return;
  // With a real provider, a database given by URL may be a real one too.
  await migrateAndSeed(plan, api, Boolean(plan.local) || isEmbedded).catch((error) => {
    // Drizzle's wrapper quotes the whole query.
    const { message, code } = error instanceof DrizzleQueryError ? error.cause : error;
    const reason = [message || code, certificateFix(error)].filter(Boolean).join(". ");
    throw new Error(`${apiSettingName(name, "DATABASE_URL")}: cannot prepare the database: ${reason}`);
  });
}

/** A database and a role of the same name. No other role may connect to it. */
async function createDatabase(adminUrl: string, service: string, password: string, anew: boolean): Promise<string> {
  const name = `monoshop_${service.replaceAll("-", "_")}`;
  const has = async (catalog: string, column: string): Promise<boolean> =>
    (await query(adminUrl, `select from ${catalog} where ${column} = '${name}'`)).length > 0;
  if (anew) await query(adminUrl, `drop database if exists ${name} with (force)`);
  await query(
    adminUrl,
    `${(await has("pg_roles", "rolname")) ? "alter" : "create"} role ${name} login password '${password}'`,
  );
  if (!(await has("pg_database", "datname"))) await query(adminUrl, `create database ${name} owner ${name}`);
  await query(adminUrl, `revoke all on database ${name} from public`);
  return `postgres://${name}:${password}@${new URL(adminUrl).host}/${name}`;
}

async function migrateAndSeed({ databaseUrls, local }: Plan, { name, scopes }: Api, maySeed: boolean): Promise<void> {
  const load = (file: string): Promise<unknown> => import(pathToFileURL(join(root, `apps/${name}-api/src`, file)).href);
  const url = databaseUrls[name]!;
  const { isNew } = await applyMigrations(url, ((await load("api.ts")) as { api: ApiDefinition }).api.migrations);
  if (!isNew || !maySeed) return;

  const { seed } = (await load("seed.ts")) as { seed(db: Database, readers: Caller[]): Promise<void> };
  const readers = accounts.filter((account) => account.scopes.some((scope) => scopes.includes(scope)));
  const db = drizzle(url);
  await seed(db, local ? readers.map(({ id }) => ({ issuer: local.issuer, subject: id })) : []).finally(() =>
    db.$client.end(),
  );
}
