import dns from "node:dns";
import { text } from "node:stream/consumers";
import { decodeJwt, exportJWK, generateKeyPair, SignJWT } from "jose";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { MonoCloudBackendNodeClient, readSettings } from "@monoshop/api-auth";
import { audience, serve } from "./harness";

const HOST = "provider.invalid";
const { publicKey, privateKey } = await generateKeyPair("ES256");
const keys = [await exportJWK(publicKey)];

/** A provider with two addresses, which differ in host and path. `spell` picks the one that discovery gives. */
async function start(spell, settings) {
  const calls = { public: [], internal: [] };
  const outside = await serve((req, res) => calls.public.push(req.url) && res.writeHead(500).end());
  const issuer = `${outside.origin}/auth/realms/shop`;
  const inside = await serve(async (req, res) => {
    calls.internal.push({ path: req.url, form: new URLSearchParams(await text(req)) });
    const base = spell({ issuer, internalUrl });
    const replies = {
      "/realms/shop/.well-known/openid-configuration": {
        issuer,
        jwks_uri: `${base}/keys`,
        introspection_endpoint: `${base}/introspect`,
        mtls_endpoint_aliases: { introspection_endpoint: `${base}/mtls` },
      },
      "/realms/shop/keys": { keys },
    };
    res.setHeader("content-type", "application/json");
    res.end(JSON.stringify(replies[req.url] ?? { active: true, aud: audience }));
  });
  const internalUrl = `${inside.origin.replace("127.0.0.1", HOST)}/realms/shop`;
  const { lookup } = dns;
  const spy = vi.spyOn(dns, "lookup").mockImplementation((_name, ...rest) => lookup("127.0.0.1", ...rest));
  onTestFinished(() => spy.mockRestore());

  const client = new MonoCloudBackendNodeClient({
    tenantDomain: issuer,
    internalUrl,
    insecureHttpHosts: [HOST],
    audience,
    clientId: "api",
    clientSecret: "s".repeat(32),
    logger: { warn() {} },
    ...settings,
  });
  const jwt = (iss) =>
    new SignJWT({ iss, aud: audience }).setProtectedHeader({ alg: "ES256" }).setExpirationTime("5m").sign(privateKey);
  return { client, calls, issuer, internalUrl, jwt };
}

describe.each(["issuer", "internalUrl"])("when discovery spells its URLs with the %s", (name) => {
  it("fetches keys from the internal address, and takes only the public iss", async () => {
    const { client, calls, issuer, internalUrl, jwt } = await start((addresses) => addresses[name]);

    expect(await client.validateAccessToken(await jwt(issuer))).toMatchObject({ iss: issuer });
    await expect(client.validateAccessToken(await jwt(internalUrl))).rejects.toMatchObject({ status: 401 });
    expect(calls.public).toEqual([]);
  });

  it("introspects at the internal address, with an assertion for the public one", async () => {
    const { client, calls, issuer } = await start((addresses) => addresses[name], {
      clientAuthMethod: "client_secret_jwt",
    });

    expect(await client.validateAccessToken("opaque")).toMatchObject({ iss: issuer });
    const { path, form } = calls.internal.at(-1);
    expect([path, decodeJwt(form.get("client_assertion")).aud]).toEqual(["/realms/shop/introspect", issuer]);
    expect(calls.public).toEqual([]);
  });

  it("calls a mutual-TLS alias at the internal address", async () => {
    const { client, calls } = await start((addresses) => addresses[name], { clientAuthMethod: "tls_client_auth" });

    await client.validateAccessToken("opaque");
    expect([calls.internal.at(-1).path, calls.public]).toEqual(["/realms/shop/mtls", []]);
  });
});

it("never calls an unlisted host over plain http", async () => {
  const { client, calls, issuer, jwt } = await start(({ internalUrl }) => internalUrl.replace(HOST, `sub.${HOST}`));

  for (const token of [await jwt(issuer), "opaque"]) {
    await expect(client.validateAccessToken(token)).rejects.toThrow("not in INSECURE_HTTP_HOSTS");
  }
  expect(calls.internal).toHaveLength(1);
});

const read = (options) =>
  readSettings({ tenantDomain: "id.invalid", audience, ...options }, { INSECURE_HTTP_HOSTS: "other,Provider.invalid" });

it("takes a listed host as the issuer of an API that knows one address", () => {
  expect(read({ tenantDomain: `http://${HOST}:8080` }).issuer).toBe(`http://${HOST}:8080`);
});

it.each([
  [{ tenantDomain: `http://${HOST}`, internalUrl: "https://inside.invalid" }, "MONOCLOUD_BACKEND_TENANT_DOMAIN"],
  [{ internalUrl: "http://unlisted.invalid" }, "MONOCLOUD_BACKEND_INTERNAL_URL"],
  [{ internalUrl: `http://${HOST}/?a=1` }, "MONOCLOUD_BACKEND_INTERNAL_URL"],
  ...["*", "*.invalid", `${HOST}:8080`].map((host) => [{ insecureHttpHosts: [host] }, "INSECURE_HTTP_HOSTS"]),
])("refuses %j, although a host is listed", (options, name) => expect(() => read(options)).toThrow(`${name}: must`));

it("warns once of plain http and of a setting that has no effect, however many clients there are", () => {
  vi.stubEnv("INSECURE_HTTP_HOSTS", "keycloak");
  vi.stubEnv("MONOCLOUD_BACKEND_TRUST_STORE_ID", "hunter2");
  vi.stubEnv("MONOCLOUD_BACKEND_CLOCK_SKEW", "1");
  onTestFinished(() => void vi.unstubAllEnvs());
  const warnings = [];
  const options = { tenantDomain: "id.invalid", audience, logger: { warn: (line) => warnings.push(line) } };

  new MonoCloudBackendNodeClient(options);
  new MonoCloudBackendNodeClient(options);

  expect(warnings).toEqual([
    "INSECURE_HTTP_HOSTS: tokens and secrets may travel unencrypted to keycloak",
    "MONOCLOUD_BACKEND_TRUST_STORE_ID: is not a setting of @monoshop/api-auth, and is ignored",
  ]);
});
