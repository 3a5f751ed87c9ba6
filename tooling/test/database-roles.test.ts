import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { apis } from "@monoshop/config";
import { expect, test } from "vitest";
import { query } from "../stack/postgres/server";
import { readPlan } from "../stack/settings/plan";
import { Stack } from "../stack/stack";

test("each service's role reaches its own database only", async ({ onTestFinished }) => {
  const dataDir = mkdtempSync(join(tmpdir(), "monoshop stack "));
  const stack = new Stack(readPlan({ MONOSHOP_DATA_DIR: dataDir }), { onLine() {} });
  onTestFinished(() => stack.stop().then(() => rmSync(dataDir, { recursive: true })));
  const names = [...apis.map(({ name }) => name), "web"];
  await stack.prepare(names);
  const [own, ...others] = names.map((name) => new URL(stack.plan.databaseUrls[name]));

  expect(await query(own.href, "select from pg_tables where tableowner = current_user")).not.toEqual([]);
  for (const { pathname } of others)
    await expect(query(new URL(pathname, own).href)).rejects.toThrow("permission denied");
});
