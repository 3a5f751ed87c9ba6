import cors from "cors";
import express from "express";
import express4 from "express-4";
import { describe, expect, it, vi } from "vitest";
import { MonoCloudBackendNodeClient, protectApi } from "@monoshop/api-auth/express";
import { createTestIssuer } from "@monoshop/api-auth/testing";
import { createDpopClient } from "./dpop-client";
import { audience, serve } from "./harness";

const issuer = await createTestIssuer({ audience });
const client = new MonoCloudBackendNodeClient(issuer.options);
const protect = protectApi(client);

it("behind cors(), a preflight needs no token, and 401 and 403 keep the CORS headers", async () => {
  const origin = "https://app.invalid";
  const api = await serve(express().use(cors({ origin: [origin] }), protect({ scopes: ["read"] })));
  const replies = [
    await api.send({ method: "OPTIONS", headers: { origin } }),
    await api.send({ method: "OPTIONS", headers: { origin: "https://other.invalid" } }),
    await api.send({ headers: { origin } }),
    await api.call(await issuer.token(), { headers: { origin } }),
  ];
  expect(replies.map(({ status }) => status)).toEqual([204, 204, 401, 403]);
  const allowed = replies.map(({ headers }) => headers["access-control-allow-origin"]);
  expect(allowed).toEqual([origin, undefined, origin, origin]);
});

it("does not run the handler after a refusal", async () => {
  const handler = vi.fn();
  const api = await serve(express().use(protect(), handler));
  expect(await api.status("junk")).toBe(401);
  expect(handler).not.toHaveBeenCalled();
});

it("logs to req.log when that is a logger, and still refuses when it is not", async () => {
  const warn = vi.fn();
  for (const log of [{ warn }, "something else"]) {
    const attach = (req, _res, next) => Object.assign(req, { log }) && next();
    expect((await (await serve(express().use(attach, protect()))).send()).status).toBe(401);
  }
  expect(warn.mock.calls).toEqual([["Refused with 401: No token was sent"]]);
});

it.each([
  ["a misspelt rule", () => protect({ scope: ["read"] }), /scope/],
  ["scopes as text", () => protect({ scopes: "read" }), /scopes/],
  ["two scopes in one", () => protect({ scopes: ["read write"] }), /one scope/],
  ["a rule given to protectApi", () => protectApi(client, { scopes: ["read"] }), /scopes/],
  ["a schema that is none", () => protectApi(client, { claimsSchema: {} }), /Standard Schema/],
  ["options after a missing client", () => protectApi(undefined, { onError() {} }), /no client/],
])("stops at start-up for %s", (_name, mistake, message) => expect(mistake).toThrow(message));

it("validateAccessToken throws for a misspelt option", async () => {
  await expect(client.validateAccessToken(await issuer.token(), { scope: ["read"] })).rejects.toThrow('"scope"');
});

describe.each([
  ["Express 4", express4],
  ["Express 5", express],
])("%s", (_name, create) => {
  const start = (trustProxy) =>
    serve(
      create()
        .set("trust proxy", trustProxy)
        .use(protect({ scopes: ["read"] }), (req, res) => res.json(req.claims)),
    );

  it("admits, refuses and forbids", async () => {
    const api = await start(false);
    const tokens = [await issuer.token({ scope: "read" }), "junk", await issuer.token()];
    expect(await Promise.all(tokens.map((token) => api.status(token)))).toEqual([200, 401, 403]);
  });

  it.each([
    ["its own host and port", false, undefined, 200],
    ["another port", false, "http://127.0.0.1", 401],
    ["the host that a trusted proxy names", true, "http://api.invalid:8443", 200],
    ["the host that a stranger names", false, "http://api.invalid:8443", 401],
  ])("judges a DPoP proof made for %s", async (_what, trustProxy, origin, status) => {
    const [api, dpop] = [await start(trustProxy), await createDpopClient()];
    const headers = await dpop.headers(await issuer.token({ scope: "read", ...dpop.bound }), origin ?? api.origin);
    headers["x-forwarded-host"] = "api.invalid:8443, inner.invalid";
    expect((await api.send({ headers })).status).toBe(status);
  });

  it("does not throw when something else has answered before the refusal", async () => {
    const next = vi.fn();
    let verdict;
    const api = await serve(
      create().use((req, res) => {
        verdict = protect()(req, res, next);
        res.status(504).json({});
      }),
    );
    expect(await api.status("a.b.c")).toBe(504);
    await expect(verdict).resolves.toBeUndefined();
    expect(next).not.toHaveBeenCalled();
  });
});
