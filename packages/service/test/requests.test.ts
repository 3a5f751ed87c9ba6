import { once } from "node:events";
import { request } from "node:http";
import { gzipSync } from "node:zlib";
import { afterAll, expect, test } from "vitest";
import { startTestApi } from "../src/testing";
import { api } from "./notes-api";

const SPA = "https://spa.example";
const app = await startTestApi(api, { API_CORS_ORIGINS: SPA });
afterAll(app.close);
const user = app.newUser();

/** A valid body of exactly this many bytes. */
const bodyOf = (bytes) => Buffer.from(`{"title":"","text":"${"x".repeat(bytes - 22)}"}`);

test.each([
  ["no token", 401, app.anonymous],
  ["another API's token", 401, app.newUser({ aud: "http://api.monoshop.com/another" })],
  ["no scope", 403, app.as("viewer")],
])("a caller with %s gets %i before sending any of the body", async (_name, status, caller) => {
  const headers = { "content-type": "application/json", "content-length": 50 };
  const pending = request(`${app.url}/notes`, { method: "POST", headers });
  if (caller.token) pending.setHeader("authorization", `Bearer ${await caller.token}`);
  pending.flushHeaders();
  const [response] = await once(pending, "response");
  pending.destroy();
  expect(response.statusCode).toBe(status);
});

test("the caller is the token's issuer and subject", async () => {
  expect((await app.as("guest").get("/me")).body).toEqual({ issuer: app.issuer, subject: "guest" });
});

test("a 400 names each bad field, also when there is no body", async () => {
  const { status, body } = await user.post("/notes");
  expect([status, body.errors.map(({ field }) => field)]).toEqual([400, ["title", "text"]]);
  expect(body.message).toMatch(/^title: Required; text: /);
});

test("a body may be 100 KB and no more, measured after it is inflated", async () => {
  const tooLarge = { status: 413, body: { message: "the body is larger than 100 KB" } };
  expect((await user.post("/notes", bodyOf(102_400))).status).toBe(200);
  expect(await user.post("/notes", bodyOf(102_401))).toMatchObject(tooLarge);
  expect(await user.post("/notes", gzipSync(bodyOf(1e6)), { "content-encoding": "gzip" })).toMatchObject(tooLarge);
});

test.each([
  ['{"title":', {}, 400, "valid JSON"],
  ["null", {}, 400, "valid JSON"],
  ["[".repeat(50_000) + "]".repeat(50_000), {}, 400, "body: "],
  ["{}", { "content-encoding": "gzip" }, 400, "valid JSON"],
  ["{}", { "content-encoding": "br" }, 400, "valid JSON"],
  ["{}", { "content-encoding": "zip" }, 415, "encoding"],
  ["{}", { "content-type": "application/json; charset=latin1" }, 415, "charset"],
  ["{}", { "content-type": "application/json; charset=utf-99" }, 415, "charset"],
  ["a=1", { "content-type": "application/x-www-form-urlencoded" }, 415, "Content-Type: application/json"],
])("an unreadable body is told why (%#)", async (text, headers, status, cause) => {
  const reply = await user.post("/notes", Buffer.from(text), headers);
  expect(reply).toMatchObject({ status, body: { message: expect.stringContaining(cause) } });
});

test("an unknown route and a broken path get JSON too", async () => {
  expect(await user.get("/nowhere")).toMatchObject({ status: 404, body: { message: "not found" } });
  expect(await user.get("/me/%ff")).toMatchObject({ status: 400, body: { errors: [{ field: "path" }] } });
});

test.each([{ message: "secret" }, { message: "connection is not defined" }, { message: "upstream", status: 400 }])(
  "a bug is a bare 500, and not mistaken for an outage or bad input: $message",
  async (error) => {
    const { status, body } = await user.post("/bug", error);
    expect([status, body]).toEqual([500, { message: "internal server error" }]);
  },
);

test("no reply may be cached or sniffed, or names the framework", async () => {
  for (const { headers } of [await user.get("/me"), await app.anonymous.get("/me"), await user.get("/nowhere")]) {
    const values = ["cache-control", "x-content-type-options", "x-powered-by"].map((name) => headers.get(name));
    expect(values).toEqual([expect.stringContaining("no-store"), "nosniff", null]);
  }
});

test("a token of nearly 16 KB fits in the headers", async () => {
  const padded = app.newUser({ padding: "x".repeat(11_000) });
  expect((await padded.get("/me", { cookie: "x".repeat(4000) })).status).toBe(200);
});

test("a preflight needs no token and a 401 can be read, from listed origins only", async () => {
  const allowed = ({ status, headers }) => [status, headers.get("access-control-allow-origin")];
  const preflight = (origin) =>
    app.anonymous.send("OPTIONS", "/notes", undefined, { origin, "access-control-request-method": "POST" });
  expect(allowed(await preflight(SPA))).toEqual([204, SPA]);
  expect(allowed(await preflight(`${SPA}.other`))).toEqual([204, null]);
  expect(allowed(await app.anonymous.get("/me", { origin: SPA }))).toEqual([401, SPA]);
});
