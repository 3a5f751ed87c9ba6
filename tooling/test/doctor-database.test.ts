import { createTestDatabase } from "@monoshop/service/testing";
import { expect, test } from "vitest";
import { privateCaDatabase } from "../../packages/service/test/database-faults";
import { checkDatabase } from "../doctor/database";
import { query } from "../stack/postgres/server";

test("a private CA is named as the cause, with a fix that works", async () => {
  const { url, ca } = await privateCaDatabase();
  expect((await checkDatabase("web", `${url}?sslmode=require`)).fix).toContain("?sslmode=verify-full&sslrootcert=");
  expect((await checkDatabase("web", `${url}?sslmode=verify-full&sslrootcert=${ca}.gone`)).fix).toContain("path of");
  expect((await checkDatabase("web", `${url}?sslmode=verify-full&sslrootcert=${ca}`)).level).toBe("ok");
});

test("a server without TLS, and a read-only one, are named as that", async () => {
  const url = await createTestDatabase();
  expect((await checkDatabase("web", `${url}?sslmode=verify-full`)).fix).toContain("Turn TLS on");
  await query(url, `alter database ${new URL(url).pathname.slice(1)} set default_transaction_read_only = on`);
  expect((await checkDatabase("web", url)).text).toBe("WEB_DATABASE_URL: the database is read-only");
});
