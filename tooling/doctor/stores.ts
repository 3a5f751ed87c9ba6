import { apiSettingName } from "@monoshop/config";
import { createClient } from "redis";
import { query } from "../stack/postgres/server";
import type { Plan } from "../stack/settings/plan";
import { fail, ok, reasonOf, type Finding } from "./finding";

export function checkStores({ databaseUrls, env }: Plan): Promise<Finding[]> {
  const databases = Object.entries(databaseUrls).map(([name, url]) =>
    checkDatabase(apiSettingName(name, "DATABASE_URL"), url),
  );
  return Promise.all([...databases, checkRedis(env.REDIS_URL)]);
}

async function checkDatabase(name: string, url?: string): Promise<Finding> {
  if (!url) return ok(`${name} is unset, so the embedded Postgres is used`);
  try {
    const [row] = await query(url, "select has_schema_privilege('public', 'create') as may_migrate");
    return row?.may_migrate
      ? ok(`${name} answers`)
      : fail(`${name}: its role cannot create tables`, "Make the role the database's owner.");
  } catch (error) {
    return fail(
      `${name}: ${reasonOf(error)}`,
      "Check its host, password and database name, or unset it to use the embedded Postgres.",
    );
  }
}

async function checkRedis(url?: string): Promise<Finding> {
  if (!url) return ok("REDIS_URL is unset, so caches and limits are per process");
  const client = createClient({ url, socket: { reconnectStrategy: false, connectTimeout: 5000, socketTimeout: 5000 } });
  try {
    await (await client.on("error", () => {}).connect()).ping();
    return ok("REDIS_URL answers");
  } catch (error) {
    return fail(`REDIS_URL: ${reasonOf(error)}`, "Check its host and password, or unset it.");
  } finally {
    if (client.isOpen) client.destroy();
  }
}
