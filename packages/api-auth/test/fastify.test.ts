import { once } from "node:events";
import { setImmediate as nextTurn } from "node:timers/promises";
import fastify from "fastify";
import oldestFastify from "fastify-5.0";
import { describe, expect, it, vi } from "vitest";
import { MonoCloudBackendNodeClient, protectApi } from "@monoshop/api-auth/fastify";
import { createTestIssuer } from "@monoshop/api-auth/testing";
import { audience, serve } from "./harness";

const issuer = await createTestIssuer({ audience });
const protect = protectApi(new MonoCloudBackendNodeClient(issuer.options));

it("refuses before the body is parsed", async () => {
  const app = fastify().post("/", { onRequest: protect() }, async () => "ok");
  const request = { method: "POST", url: "/", body: "{", headers: { "content-type": "application/json" } };
  expect((await app.inject(request)).statusCode).toBe(401);
  request.headers.authorization = `Bearer ${await issuer.token()}`;
  expect((await app.inject(request)).statusCode).toBe(400);
});

const wrapped = async (request, reply) => void (await protect()(request, reply));

describe.each([
  ["Fastify", fastify, protect()],
  ["Fastify, inside a hook that awaits ours", fastify, wrapped],
  ["Fastify 5.0", oldestFastify, protect()],
  ["Fastify 5.0, inside a hook that awaits ours", oldestFastify, wrapped],
])("%s", (_name, create, hook) => {
  it("gives the handler the claims", async () => {
    const app = create().get("/", { onRequest: hook }, async (request) => request.claims);
    const reply = await app.inject({ url: "/", headers: { authorization: `Bearer ${await issuer.token()}` } });
    expect(reply.json().sub).toBe("test-user");
  });

  it("does not run the handler while an onSend hook holds the refusal", async () => {
    const handler = vi.fn();
    const app = create().addHook("onRequest", hook).get("/", handler);
    app.addHook("onSend", async () => void (await nextTurn()));
    expect((await app.inject("/")).statusCode).toBe(401);
    expect(handler).not.toHaveBeenCalled();
  });

  it("does not run the handler when the caller hangs up while an onSend hook holds the refusal", async () => {
    const [handler, released] = [vi.fn(), vi.fn()];
    const caller = new AbortController();
    const app = create().addHook("onRequest", hook).get("/", handler);
    app.addHook("onSend", async (_request, reply) => {
      caller.abort();
      await once(reply.raw, "close");
      await nextTurn();
      released();
    });
    await app.ready();
    await expect((await serve(app.routing)).send({ signal: caller.signal })).rejects.toThrow("aborted");
    await expect.poll(() => released).toHaveBeenCalled();
    expect(handler).not.toHaveBeenCalled();
  });
});

it("logs a refusal to Fastify's logger, under the request's id", async () => {
  const lines = [];
  const app = fastify({ logger: { level: "warn", stream: { write: (line) => lines.push(JSON.parse(line)) } } });
  await app.get("/", { onRequest: protect() }, vi.fn()).inject("/");
  expect(lines).toMatchObject([{ reqId: "req-1", msg: "Refused with 401: No token was sent" }]);
});
