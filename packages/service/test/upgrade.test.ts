import { once } from "node:events";
import { Agent, request } from "node:http";
import { connect } from "node:net";
import { json, text } from "node:stream/consumers";
import { afterAll, expect, onTestFinished, test, vi } from "vitest";
import { z } from "zod";
import { live } from "../src/index";
import { startTestApi } from "../src/testing";
import { holdRequest } from "./database-faults";
import { api } from "./notes-api";

function routes(router, protect) {
  api.routes(router, protect);
  router.get(
    "/live",
    protect(),
    live({ summary: "", message: z.string() }, async ({ id }) => id),
  );
}
const app = await startTestApi({ ...api, routes });
afterAll(app.close);
const token = await app.newUser({ sub: "ann" }).token;
const dial = () => connect(new URL(app.url).port, "127.0.0.1");
const handshake = (path) =>
  `GET ${path} HTTP/1.1\r\nHost: a\r\nAuthorization: Bearer ${token}\r\nConnection: Upgrade\r\nUpgrade: websocket\r\n\r\n`;

test.each(["h2c", "websocket"])("a body arrives beside Upgrade: %s, and the connection is kept", async (upgrade) => {
  const agent = new Agent({ keepAlive: true });
  onTestFinished(() => agent.destroy());
  const note = { title: "a", text: "x".repeat(90_000) };
  const headers = { authorization: `Bearer ${token}`, "content-type": "application/json" };
  for (const isReused of [false, true]) {
    const sent = request(`${app.url}/notes`, {
      agent,
      method: "POST",
      headers: { ...headers, connection: "Upgrade", upgrade },
    });
    const [reply] = await once(sent.end(JSON.stringify(note)), "response");
    expect([await json(reply), sent.reusedSocket]).toEqual([note, isReused]);
  }
});

test("a body beside an offer to upgrade is never taken for a request, however many headers come first", async () => {
  const socket = dial();
  const body = "GET /healthz HTTP/1.1\r\nHost: a\r\n\r\n";
  const headers = `Host: a\r\nConnection: Upgrade\r\nUpgrade: h2c\r\n${"a: b\r\n".repeat(2500)}`;
  socket.write(`POST /nowhere HTTP/1.1\r\n${headers}Content-Length: ${body.length}\r\n\r\n${body}`);
  await once(socket, "readable");
  socket.write("GET /me HTTP/1.1\r\nHost: a\r\nConnection: close\r\n\r\n");
  expect((await text(socket)).match(/(?<=HTTP\/1.1 )\d+/g)).toEqual(["404", "401"]);
});

test("a connection may offer to upgrade again and again, and nothing piles up", async () => {
  const warn = vi.spyOn(process, "emitWarning");
  const agent = new Agent({ keepAlive: true });
  onTestFinished(() => agent.destroy());
  for (let count = 0; count < 20; count++) {
    const sent = request(`${app.url}/healthz`, { agent, headers: { connection: "Upgrade", upgrade: "h2c" } });
    const [reply] = await once(sent.end(), "response");
    expect([await json(reply), sent.reusedSocket]).toEqual([{ status: "ok" }, count > 0]);
  }
  expect(warn).not.toHaveBeenCalled();
});

test("a handshake for an ordinary route gets its ordinary reply", async () => {
  expect(await app.newUser({ sub: "ann" }).connect("/me")).toMatchObject({ status: 200, body: { subject: "ann" } });
  expect((await app.anonymous.connect("/nowhere")).status).toBe(404);
});

test("only a handshake may carry its token as a subprotocol", async () => {
  expect((await app.anonymous.get("/me", { "sec-websocket-protocol": `bearer.${token}` })).status).toBe(401);
});

test("a malformed handshake gets a JSON 400, and the connection ends", async () => {
  const socket = dial();
  socket.write(handshake("/live"));
  expect(await text(socket)).toMatch(/^HTTP\/1.1 400 .*\{"message":".*Sec-WebSocket-Key/s);
});

test("a handshake pipelined behind a request costs only its connection", async () => {
  const socket = dial().resume();
  socket.write(`GET /readyz HTTP/1.1\r\nHost: a\r\n\r\n${handshake("/live")}`);
  await once(socket, "close");
  expect((await app.anonymous.get("/healthz")).status).toBe(200);
});

test("a reset in mid-handshake costs only its connection", async () => {
  const socket = dial();
  const { release } = await holdRequest(app.env.DATABASE_URL, (path) => socket.write(handshake(path)));
  await once(socket.resetAndDestroy(), "close");
  await release();
  await expect.poll(() => app.logs.map(({ msg }) => msg)).toContain("GET /held");
});
