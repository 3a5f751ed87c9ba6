import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { apis, apiSettingName } from "@monoshop/config";
import { settingNames } from "@monoshop/web-auth/settings";
import { afterAll, expect, test } from "vitest";
import { ScratchStack } from "../stack/scratch";
import { checkSettings, servicesOf } from "../stack/settings/services";
import { readPlan } from "../stack/settings/plan";

const dataDir = mkdtempSync(join(tmpdir(), "monoshop-settings-"));
afterAll(() => rmSync(dataDir, { recursive: true }));

function start(env) {
  const services = servicesOf(readPlan({ MONOSHOP_DATA_DIR: dataDir, ...env }));
  checkSettings(services);
  return services;
}
const [{ name: API }] = apis;
const API_URL = apiSettingName(API, "API_URL");
const tenant = {
  MONOCLOUD_AUTH_TENANT_DOMAIN: "idp.invalid",
  MONOCLOUD_AUTH_CLIENT_ID: "a",
  MONOCLOUD_AUTH_CLIENT_SECRET: "b",
};

test("three settings switch the whole stack: no local provider, and no lab", () => {
  const services = start(tenant);

  expect(services.map(({ name }) => name)).not.toContain("provider");
  expect(services[0].env.MONOCLOUD_BACKEND_TENANT_DOMAIN).toBe("idp.invalid");
  expect(services.at(-1).env.LAB_ENABLED).toBeUndefined();
});

test.each([
  ["MONOCLOUD_AUTH_TENANT_DOMIAN", "MONOCLOUD_AUTH_TENANT_DOMAIN"],
  ["MONOCLOUD_BACKEND_CLOCK_TOLERENCE", "MONOCLOUD_BACKEND_CLOCK_TOLERANCE"],
  ["MONOCLOUD_CLIENT_SECRET", "MONOCLOUD_AUTH_CLIENT_SECRET"],
  ["MONOCLUOD_AUTH_CLIENT_ID", "MONOCLOUD_AUTH_CLIENT_ID"],
  ["monocloud_auth_scopes", "MONOCLOUD_AUTH_SCOPES"],
])("%s gets a suggestion", (name, meant) => {
  expect(() => start({ [name]: "x" })).toThrow(`${name}: is not a setting. Did you mean ${meant}?`);
});

test.each([
  ["MONOCLOUD_AUTH_CLIENT_SECRET", "<client secret>"],
  ["MONOCLOUD_AUTH_COOKIE_SECRET", "change-me-change-me-change-me-change-me"],
  ["MONOCLOUD_BACKEND_CLIENT_SECRET", "your-secret"],
  ["MONOCLOUD_AUTH_APP_URL", "http://shop.invalid"],
  ["MONOCLOUD_BACKEND_TENANT_DOMAIN", "http://idp.invalid"],
  [API_URL, "http://products.invalid"],
  ["API_CORS_ORIGINS", "https://a.invalid http://b.invalid"],
])("production refuses %s=%s", (name, value) => {
  expect(() =>
    start({
      ...tenant,
      MONOCLOUD_BACKEND_CLIENT_ID: "a",
      MONOCLOUD_BACKEND_CLIENT_SECRET: "b",
      NODE_ENV: "production",
      [name]: value,
    }),
  ).toThrow(name);
});

test("the APIs follow the web app's internal address, unless they have their own", () => {
  const env = { ...tenant, MONOCLOUD_AUTH_INTERNAL_URL: "http://idp:8080", INSECURE_HTTP_HOSTS: "idp" };
  const addressWith = (own) => start({ ...env, ...own })[0].env.MONOCLOUD_BACKEND_INTERNAL_URL;

  expect(addressWith({})).toBe("http://idp:8080");
  expect(addressWith({ MONOCLOUD_BACKEND_INTERNAL_URL: "http://idp:9090" })).toBe("http://idp:9090");
});

test("production may call an API over plain http only at a listed host", () => {
  const env = { [API_URL]: "http://products:4001" };

  expect(start({ ...env, INSECURE_HTTP_HOSTS: "idp,Products" }).map(({ name }) => name)).not.toContain(API);
  for (const INSECURE_HTTP_HOSTS of ["", "product", "products.internal", "*"]) {
    expect(() => start({ ...env, INSECURE_HTTP_HOSTS })).toThrow(new RegExp(`${API_URL}: .* INSECURE_HTTP_HOSTS`));
  }
});

test.each(["API_CORS_ORIGINS", "MONOCLOUD_BACKEND_PUBLIC_URL", "MONOCLOUD_AUTH_APP_URL"])(
  "a listed host does not excuse plain http in %s, which browsers use",
  (name) =>
    expect(() => start({ ...tenant, INSECURE_HTTP_HOSTS: "shop", [name]: "http://shop" })).toThrow(`${name}: must`),
);

test("a setting of the vendor's that we lack stops nothing, and a misspelt one does", () => {
  expect(() => start({ MONOCLOUD_AUTH_SESSION_SLIDING: "true", MONOCLOUD_BACKEND_TRUST_STORE_ID: "a" })).not.toThrow();
  expect(() => start({ MONOCLOUD_AUTH_SESION_SLIDING: "true" })).toThrow("is not a setting");
  expect(() => start({ INSECURE_HTTP_HOST: "idp" })).toThrow("Did you mean INSECURE_HTTP_HOSTS?");
});

test("development may call an API over plain http, and does not start it", () => {
  const services = start({ NODE_ENV: "development", [API_URL]: "http://products.invalid" });

  expect(services.map(({ name }) => name)).not.toContain(API);
});

test("a variable from the shell reaches an app in development", async ({ onTestFinished }) => {
  const origin = "https://spa.invalid";
  const stack = await ScratchStack.start({ NODE_ENV: "development", API_CORS_ORIGINS: origin }, { parts: [API] });
  onTestFinished(() => stack.stop());

  const { headers } = await fetch(`${stack.servers[0].url}/healthz`, { headers: { origin } });
  expect(headers.get("access-control-allow-origin")).toBe(origin);
});

test(".env.example explains every setting of the web app's sign-in", () => {
  const example = readFileSync(new URL("../../.env.example", import.meta.url), "utf8");

  expect(settingNames.filter((name) => !example.includes(`# ${name}=`))).toEqual([]);
});
