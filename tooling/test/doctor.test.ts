import { execFile } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { apis } from "@monoshop/config";
import { startProvider } from "@monoshop/mock-oidc";
import { readSettings } from "@monoshop/web-auth/settings";
import { http, HttpResponse } from "msw";
import { setupServer } from "msw/node";
import { afterAll, describe, expect, test } from "vitest";
import { checkProvider } from "../doctor/provider";
import { checkStores } from "../doctor/stores";
import { loadEnvironment } from "../stack/settings/environment";
import { freePort } from "../stack/processes/ports";
import { root } from "../stack/processes/run";

const client = { client_id: "app", client_secret: "s3cret-of-this-test", redirect_uris: ["http://localhost:3000/"] };
const provider = await startProvider({ apis: [], accounts: [], clients: [client], controls: true });
const dataDir = mkdtempSync(join(tmpdir(), "monoshop-doctor-"));
afterAll(() => provider.close().then(() => rmSync(dataDir, { recursive: true })));

const env = {
  MONOSHOP_DATA_DIR: dataDir,
  MONOCLOUD_AUTH_TENANT_DOMAIN: provider.issuer,
  MONOCLOUD_AUTH_CLIENT_ID: client.client_id,
  MONOCLOUD_AUTH_CLIENT_SECRET: client.client_secret,
};
const failures = (findings) =>
  findings.filter(({ level }) => level === "FAIL").map(({ text, fix }) => `${text}. ${fix}`);
const check = async (options) =>
  failures(
    await checkProvider(
      readSettings({ appUrl: "http://localhost", cookieSecret: "c".repeat(32), ...options }, env),
      false,
    ),
  );

function doctor(extra, input = "") {
  // Empty values hide whatever the developer's own .env says.
  const blank = Object.fromEntries(Object.keys(loadEnvironment()).map((name) => [name, ""]));
  const options = { cwd: root, env: { ...blank, PATH: process.env.PATH, HOME: process.env.HOME, ...env, ...extra } };
  return new Promise((resolve) => {
    const done = (error, stdout, stderr) => resolve({ code: error?.code ?? 0, output: stdout + stderr });
    execFile(process.execPath, ["tooling/run.mjs", "doctor"], options, done).stdin.end(input);
  });
}

test("a good set-up passes, prints what to register, and judges a token without printing it", async () => {
  const token = await provider.controls.sign({ aud: apis[0].audience, sub: "a", scope: "read:products" });
  const { code, output } = await doctor({}, `${token}\n`);

  expect(output).toContain("http://localhost:3000/api/auth/callback");
  expect(output).toContain('products accepts it, with the scopes "read:products"');
  expect(output).toContain(`invoices refuses it: Token audience is "${apis[0].audience}"`);
  for (const secret of [...token.split("."), client.client_secret]) expect(output).not.toContain(secret);
  expect(code).toBe(0);
});

test("a misspelt name fails with a suggestion", async () => {
  expect(await doctor({ MONOCLOUD_AUTH_USE_PRA: "true" })).toEqual({
    code: 1,
    output: expect.stringContaining("Did you mean MONOCLOUD_AUTH_USE_PAR?"),
  });
});

test("a wrong secret, a wrong path and another spelling of the issuer each come with their fix", async () => {
  expect(await check({ clientSecret: "wrong" })).toEqual([expect.stringContaining("_CLIENT_SECRET")]);
  expect(await check({ tenantDomain: `${provider.issuer}/realm` })).toEqual([expect.stringContaining("status 404")]);
  expect(await check({ tenantDomain: provider.issuer.replace("127.0.0.1", "localhost") })).toEqual([
    expect.stringContaining(`Set MONOCLOUD_AUTH_TENANT_DOMAIN=${provider.issuer}`),
  ]);
});

describe("a faulty provider", () => {
  const issuer = "https://idp.invalid";
  const sound = { issuer, jwks_uri: `${issuer}/keys`, token_endpoint: `${issuer}/token` };

  test.for([
    [{ date: "Mon, 01 Jan 2024 00:00:00 GMT" }, "NTP"],
    [{ keys: [{ kty: "oct" }] }, "no public signing key"],
    [{ grant_types_supported: ["authorization_code"] }, "refresh_token grant"],
    [{ token_endpoint_auth_methods_supported: ["client_secret_post"] }, "It offers client_secret_post"],
    [{ require_pushed_authorization_requests: true }, "MONOCLOUD_AUTH_USE_PAR=true"],
  ])(
    "with %j is told so",
    async ([{ date = new Date().toUTCString(), keys = [{ kty: "RSA" }], ...metadata }, text], { onTestFinished }) => {
      const server = setupServer(
        http.get(`${issuer}/.well-known/*`, () => HttpResponse.json({ ...sound, ...metadata }, { headers: { date } })),
        http.get(sound.jwks_uri, () => HttpResponse.json({ keys })),
        http.post(sound.token_endpoint, () => HttpResponse.json({ error: "invalid_grant" }, { status: 400 })),
      );
      server.listen({ onUnhandledRequest: "error" });
      onTestFinished(() => server.close());

      expect(await check({ tenantDomain: issuer })).toEqual([expect.stringContaining(text)]);
    },
  );
});

test("a database or Redis that does not answer is named, without its password", async () => {
  const closed = `user:hunter2@127.0.0.1:${await freePort()}`;
  const databaseUrls = { web: process.env.TEST_POSTGRES_URL, products: `postgres://${closed}/x` };
  const found = failures(await checkStores({ databaseUrls, env: { REDIS_URL: `redis://${closed}` } }));

  expect(found).toEqual([
    expect.stringMatching(/^PRODUCTS_DATABASE_URL: .*ECONNREFUSED/),
    expect.stringMatching(/^REDIS_URL: /),
  ]);
  expect(found.join()).not.toContain("hunter2");
});
