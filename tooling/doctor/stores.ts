import { createClient } from "redis";
import type { Plan } from "../stack/settings/plan";
import { checkDatabase } from "./database";
import { fail, ok, reasonOf, type Finding } from "./finding";

export function checkStores({ databaseUrls, env }: Plan): Promise<Finding[]> {
  const databases = Object.entries(databaseUrls).map(([part, url]) => checkDatabase(part, url));
  return Promise.all([...databases, checkRedis(env.REDIS_URL)]);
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
