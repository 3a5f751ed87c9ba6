import { randomUUID } from "node:crypto";
import { migrateDatabase } from "@monoshop/service";
import { createTestDatabase } from "@monoshop/service/testing";
import { expect, test } from "vitest";
import { checkDatabase } from "../../doctor/database";
import { query } from "../../stack/postgres/server";

const migrations = new URL("../../../apps/products-api/migrations", import.meta.url);

/** A database that someone else set up, and a role of our own in it. */
async function guestDatabase(setUp) {
  const ownerUrl = await createTestDatabase();
  const role = `guest_${randomUUID().slice(0, 8)}`;
  await query(ownerUrl, `create role ${role} login password 'guest'`, setUp);
  return { ownerUrl, url: Object.assign(new URL(ownerUrl), { username: role, password: "guest" }).href };
}

test.for([
  ["a role with no rights", "select", [/cannot create tables in the schema public/, /create .* pg_trgm/, /unaccent/]],
  [
    "extensions in a schema of their own, and no schema for us",
    `create schema extensions; create extension pg_trgm schema extensions; create extension unaccent schema extensions;
     revoke all on schema public from public`,
    [/search_path .* names no schema/, /may not use the schema extensions/],
  ],
])("given %s, following the doctor's fixes lets the migrations run", async ([, setUp, causes]) => {
  const { ownerUrl, url } = await guestDatabase(setUp);
  for (const cause of causes) {
    const { text, fix } = await checkDatabase("products", url);
    expect(text).toMatch(cause);
    await query(ownerUrl, fix.split("run: ")[1]);
  }
  expect(await checkDatabase("products", url)).toMatchObject({ level: "ok" });
  await migrateDatabase(url, migrations);
  expect(await query(url, "select fold('É') as folded")).toEqual([{ folded: "e" }]);
});
