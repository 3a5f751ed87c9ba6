import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { freePort } from "../../../tooling/stack/processes/ports";
import { createCertificate } from "../../api-auth/test/certificates";
import { serve } from "../../api-auth/test/harness";
import { createTestDatabase, startTestApi } from "../src/testing";
import { api } from "./notes-api";

const [provider, ours] = ["provider", "api"].map(createCertificate);
const folder = mkdtempSync(join(tmpdir(), "service-"));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

const env = {
  API_PORT: "1",
  DATABASE_URL: await createTestDatabase(),
  MONOCLOUD_BACKEND_TENANT_DOMAIN: "https://issuer.invalid",
  MONOCLOUD_BACKEND_AUDIENCE: "notes",
  MONOCLOUD_BACKEND_CLIENT_ID: "api",
  MONOCLOUD_BACKEND_CLIENT_AUTH_METHOD: "tls_client_auth",
  API_CLIENT_CERT_FILE: file("cert", ours.cert),
  API_CLIENT_KEY_FILE: file("key", ours.key),
};

test("an API shows its certificate to the provider when it introspects", async () => {
  function answer(req, res) {
    const sub = req.socket.getPeerX509Certificate()?.subject;
    const metadata = { issuer: origin, introspection_endpoint: `${origin}/introspect` };
    const body = req.method === "GET" ? metadata : { active: true, aud: "notes", sub };
    res.setHeader("Content-Type", "application/json").end(JSON.stringify(body));
  }
  const { origin } = await serve(answer, { ...provider, ca: ours.cert, requestCert: true });
  const API_PORT = await freePort();
  // A process of its own, since Node reads its trusted certificates only as it starts.
  const child = spawn(process.execPath, ["--import", "tsx", "notes-main.ts"], {
    cwd: import.meta.dirname,
    env: { ...env, API_PORT, MONOCLOUD_BACKEND_TENANT_DOMAIN: origin, NODE_EXTRA_CA_CERTS: file("ca", provider.cert) },
  });
  onTestFinished(() => void child.kill("SIGKILL"));
  await once(child.stdout, "data");
  const reply = await fetch(`http://127.0.0.1:${API_PORT}/me`, { headers: { authorization: "Bearer opaque" } });
  expect(await reply.json()).toEqual({ issuer: origin, subject: "CN=api" });
});

test.each([
  ["no certificate", { API_CLIENT_CERT_FILE: "" }, "are required for tls_client_auth"],
  ["no key", { API_CLIENT_KEY_FILE: "" }, "are required for tls_client_auth"],
  ["a missing file", { API_CLIENT_KEY_FILE: join(folder, "none") }, "API_CLIENT_KEY_FILE: must name a file"],
  ["another's key", { API_CLIENT_KEY_FILE: file("other", provider.key) }, "key values mismatch"],
])("a TLS method with %s stops start-up", async (_name, change, problem) => {
  await expect(startTestApi(api, { ...env, ...change })).rejects.toThrow(problem);
});
