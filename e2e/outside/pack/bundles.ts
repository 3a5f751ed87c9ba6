import assert from "node:assert/strict";
import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { apis, apiSettingName, type Env } from "@monoshop/config";
import { accounts } from "@monoshop/config/accounts";
import { requestToken } from "@monoshop/mock-oidc/client";
import { findStowaways } from "@monoshop/tooling/pack/stowaways";
import { freePorts } from "@monoshop/tooling/stack/processes/ports";
import { assertSentToSignIn, providerFor, readPage, signIn } from "@monoshop/tooling/stack/sign-in";
import type { Site } from "./site";

const SAMPLES: Record<string, object> = {
  products: { name: "Packed teapot", priceCents: 3100 },
  invoices: { customer: "Packed Tea Rooms", lines: [{ description: "Tea", quantity: 2, unitPriceCents: 450 }] },
};

export async function proveBundles(site: Site): Promise<void> {
  await site.check("packing would notice what a bundle must not hold", async () => findPlanted(site));
  const [port, twinPort, ...apiPorts] = await freePorts(2 + 2 * apis.length);
  const appUrl = `http://localhost:${port}`;
  const audiences = apis.map(({ audience, scopes }) => ({ audience, scopes: [...scopes] }));
  const provider = await providerFor(appUrl, { apis: audiences, accounts });
  try {
    const env: Env = { ...provider.env, HOSTNAME: "127.0.0.1", WEB_DATABASE_URL: await site.emptyDatabase("web") };
    for (const api of apis) {
      env[apiSettingName(api.name, "API_URL")] = await proveApi(site, api, provider.issuer, apiPorts.splice(0, 2));
    }
    const start = (at: number): Promise<string> =>
      site.serve(site.folder, ["dist/web/apps/web/server.js"], at, { ...env, PORT: String(at) });
    const urls = await site.check("two replicas of web start", () => Promise.all([start(port!), start(twinPort!)]));
    await site.check("web sends a stranger to sign-in", () => assertSentToSignIn(`${appUrl}/dashboard`));
    await site.check("after one sign-in, each replica's dashboard shows the product and the invoice", async () => {
      const cookie = await signIn(appUrl, "admin");
      for (const url of urls) {
        const page = await readPage(`${url}/dashboard`, cookie);
        for (const text of ["Packed teapot", "Packed Tea Rooms"]) assert.ok(page.includes(text), `no ${text}`);
        await readPage(url + /\/_next\/static\/[^"]+\.js/.exec(page)![0]);
      }
    });
  } finally {
    await provider.close();
  }
}

async function proveApi(site: Site, api: (typeof apis)[number], issuer: string, ports: number[]): Promise<string> {
  const { name, audience } = api;
  const env = {
    DATABASE_URL: await site.emptyDatabase(name),
    MONOCLOUD_BACKEND_TENANT_DOMAIN: issuer,
    MONOCLOUD_BACKEND_AUDIENCE: audience,
  };
  const start = (port: number): Promise<string> =>
    site.serve(site.folder, [`dist/${name}-api/dist/main.mjs`], port, { ...env, API_PORT: String(port) });
  const { access_token } = await requestToken({ issuer, account: "admin", ...api });
  const headers = { authorization: `Bearer ${access_token}`, "content-type": "application/json" };

  return site.check(`two replicas of ${name} migrate one empty database together, and seed nothing`, async () => {
    const urls = await Promise.all(ports.map(start));
    const everything = name === "invoices" ? "admin/invoices" : name;
    for (const url of urls) assert.deepEqual(await (await fetch(`${url}/${everything}`, { headers })).json(), []);
    // Written through one replica, and read by web through the other.
    if (SAMPLES[name]) {
      const created = await fetch(`${urls[0]}/${name}`, {
        method: "POST",
        headers,
        body: JSON.stringify(SAMPLES[name]),
      });
      assert.equal(created.status, 201);
    }
    return urls[1]!;
  });
}

function findPlanted(site: Site): void {
  const bundle = join(site.folder, "planted");
  const secret = crypto.randomUUID();
  mkdirSync(join(bundle, "dist"), { recursive: true });
  writeFileSync(join(bundle, ".env"), "");
  writeFileSync(join(bundle, "dist/main.mjs"), `//#region src/seed.ts\nimport "oidc-provider"; "${secret}"`);
  symlinkSync("../data", join(bundle, "link"));
  assert.deepEqual(findStowaways(bundle, { CLIENT_SECRET: secret }), [
    ".env: a settings file",
    "dist/main.mjs: seed data",
    "dist/main.mjs: the local provider",
    "dist/main.mjs: the value of CLIENT_SECRET",
    "link: a link to the outside",
  ]);
}
