import { sql } from "drizzle-orm";
import { expect, onTestFinished, test } from "vitest";
import { isOutage, openDatabase } from "../src/database/postgres";
import { createTestDatabase } from "../src/testing";

test("a query that gets no answer ends as an outage, and the next one works", async () => {
  const db = openDatabase(await createTestDatabase(), () => {});
  onTestFinished(() => db.$client.end());

  expect(isOutage(await db.execute(sql`select pg_sleep(25)`).catch((error) => error))).toBe(true);
  expect((await db.execute(sql`select 1 as one`)).rows).toEqual([{ one: 1 }]);
});
