import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test, vi } from "vitest";
import { formatLine } from "../stack/launcher/log-lines";
import { checkSettings, servicesOf } from "../stack/settings/services";
import { readPlan } from "../stack/settings/plan";

vi.mock("../../packages/config/src/apis", () => import("../../packages/config/test/two-apis"));

const dataDir = mkdtempSync(join(tmpdir(), "monoshop stack "));
afterAll(() => rmSync(dataDir, { recursive: true }));
const stackOf = (env = {}) => readPlan({ MONOSHOP_DATA_DIR: dataDir, ...env });
const envsOf = (env?) => Object.fromEntries(servicesOf(stackOf(env)).map((service) => [service.name, service.env]));

test("with no settings, everything is at its documented address and valid", () => {
  const services = servicesOf(stackOf());

  expect(Object.fromEntries(services.map(({ name, port }) => [name, port]))).toMatchObject({
    ...{ web: 3000, provider: 4000, products: 4001, invoices: 4002 },
  });
  expect(() => checkSettings(services)).not.toThrow();
});

test("each API gets its own audience and database, and no other service's secret", () => {
  const { products, invoices, web } = envsOf({
    PRODUCTS_DATABASE_URL: "postgres://products-secret",
    MONOCLOUD_AUTH_COOKIE_SECRET: "cookie-secret",
  });

  expect(products).toMatchObject({ DATABASE_URL: "postgres://products-secret", API_PORT: "4001" });
  expect(invoices.MONOCLOUD_BACKEND_AUDIENCE).toBe("http://api.monoshop.com/invoices");
  expect(JSON.stringify(invoices)).not.toMatch(/products-secret|cookie-secret/);
  expect(JSON.stringify(web)).not.toContain("products-secret");
});

test.each([
  [{ MONOCLOUD_BACKEND_AUDIENCE: "one" }, "MONOCLOUD_BACKEND_AUDIENCE: must not be set"],
  [{ PRODUCTS_API_AUDIENCE: "one", INVOICES_API_AUDIENCE: "one" }, "INVOICES_API_AUDIENCE: equals"],
])("%j would end isolation, and is refused", (env, message) => {
  expect(() => stackOf(env)).toThrow(message);
});

test("bad settings of different services are named together", () => {
  const services = servicesOf(stackOf({ API_RATE_LIMIT: "lots", MONOCLOUD_AUTH_USE_PAR: "ture" }));

  expect(() => checkSettings(services)).toThrow(/API_RATE_LIMIT[^]*MONOCLOUD_AUTH_USE_PAR/);
});

test("a readable log line cannot be split by the text in it", () => {
  const line = formatLine("web", JSON.stringify({ level: "info", msg: "a\nb", status: 200, reason: "c\nd" }));

  expect(line).toContain("status=200");
  expect(line).not.toContain("\n");
});
