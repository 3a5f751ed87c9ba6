import { randomUUID } from "node:crypto";
import { applyMigrations } from "@monoshop/service";
import { createTestDatabase, startTestApi } from "@monoshop/service/testing";
import pg from "pg";
import { expect, onTestFinished, test } from "vitest";
import { api } from "../src/api";

/** A database that someone else set up, and a role that may do in it only what it is granted. */
async function foreignDatabase() {
  const adminUrl = await createTestDatabase();
  const admin = new pg.Client(adminUrl);
  await admin.connect();
  onTestFinished(() => admin.end());
  const role = `role_${randomUUID().slice(0, 8)}`;
  await admin.query(`create role ${role} login password 'secret'`);
  const url = Object.assign(new URL(adminUrl), { username: role, password: "secret" }).href;
  return { adminUrl, admin, role, url };
}

test("each missing right is named with its fix, and neither creating a schema nor search_path is one", async () => {
  const { admin, role, url } = await foreignDatabase();
  const migrate = () => applyMigrations(url, api.migrations);
  await expect(migrate()).rejects.toThrow(/denied for schema public.*grant usage, create on schema/);
  await admin.query(`grant usage, create on schema public to ${role}`);
  await expect(migrate()).rejects.toThrow(/"pg_trgm".*create extension/);
  await admin.query(
    "create schema extras; create extension pg_trgm schema extras; create extension unaccent schema extras",
  );
  await expect(migrate()).rejects.toThrow(/unaccent.*grant usage on schema/);
  await admin.query(`grant usage on schema extras to ${role}`);

  const app = await startTestApi(api, { DATABASE_URL: url });
  onTestFinished(app.close);
  const { body } = await app.newUser().post("/products", { name: "Café table", priceCents: 1 });
  expect((await app.newUser().get("/products?q=cafe")).body).toEqual([body]);
});

test("a migration that waits for the lock says so, gives up in the stated time, and runs once it is free", async () => {
  const { admin, adminUrl } = await foreignDatabase();
  await admin.query("select pg_advisory_lock(hashtext('migrations'))");
  const said = [];
  const impatient = applyMigrations(adminUrl, api.migrations, {
    lockTimeoutMs: 200,
    onWait: (line) => said.push(line),
  });
  await expect(impatient).rejects.toThrow("Gave up after 0.2 s on the migration lock");
  expect(said).toEqual([expect.stringContaining("Waiting up to 0.2 s for the migration lock")]);

  const onWait = () => admin.query("select pg_advisory_unlock_all()");
  expect(await applyMigrations(adminUrl, api.migrations, { onWait })).toEqual({ isNew: true });
});
