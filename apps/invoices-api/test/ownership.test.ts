import { randomUUID } from "node:crypto";
import { startTestApi, TestClient } from "@monoshop/service/testing";
import { expect, onTestFinished, test } from "vitest";
import { api } from "../src/api";
import { app, issue, order } from "./fixture";

async function expectHidden(invoice, other) {
  const unknown = await other.get(`/invoices/${randomUUID()}`);
  expect(await other.get(`/invoices/${invoice.id}`)).toMatchObject({ status: 404, body: unknown.body });
  expect(await other.post(`/invoices/${invoice.id}/pay`)).toMatchObject({ status: 404, body: unknown.body });
  expect((await other.get("/invoices")).body).toEqual([]);
  expect((await other.get("/invoices/summary")).body.byMonth).toEqual([]);
}

test.each([[[]], [["admin"]]])("another's invoice does not exist for a caller in groups %j", async (groups) => {
  const owner = app.newUser();
  const created = await issue(owner);
  await expectHidden(created, app.newUser({ groups }));
  expect((await owner.get("/invoices")).body).toEqual([created]);
});

test("the same sub from another issuer is another person", async () => {
  const elsewhere = await startTestApi(api, { DATABASE_URL: app.env.DATABASE_URL });
  onTestFinished(elsewhere.close);
  await expectHidden(await issue(app.as("clerk")), elsewhere.as("clerk"));
});

test("a cursor from another's list shows nothing of theirs", async () => {
  const owner = app.newUser();
  await Promise.all([issue(owner), issue(owner)]);
  const { next } = await owner.get("/invoices?limit=1");
  expect((await app.newUser().get(next)).body).toEqual([]);
});

test("an admin lists everyone's invoices, filtered and in pages", async () => {
  const [ann, bob] = [app.newUser(), app.newUser()];
  const [first, paid, last] = [await issue(ann), await issue(ann), await issue(bob)];
  await ann.post(`/invoices/${paid.id}/pay`);
  const pages = await app.as("admin").pages("/admin/invoices?status=pending&limit=1");
  expect(pages.slice(0, 2)).toEqual([[last], [first]]);
});

test("an admin reads anyone's invoice, by a route that is closed even to its owner", async () => {
  const owner = app.newUser();
  const created = await issue(owner);
  expect(await app.as("admin").get(`/admin/invoices/${created.id}`)).toMatchObject({ status: 200, body: created });
  expect((await app.as("admin").get(`/admin/invoices/${randomUUID()}`)).status).toBe(404);
  expect((await owner.get(`/admin/invoices/${created.id}`)).status).toBe(403);
});

test("everyone's invoices take both the read scope and the admin group", async () => {
  expect((await app.as("clerk").get("/admin/invoices")).status).toBe(403);
  expect((await app.newUser({ scope: "write:invoices", groups: ["admin"] }).get("/admin/invoices")).status).toBe(403);
});

test.each(["", "a\0", "\ud800", "x".repeat(256)])("a sub that cannot own anything is 401 (%#)", async (sub) => {
  expect((await app.newUser({ sub }).post("/invoices", order)).status).toBe(401);
});

/** A user, and a client of the same name with each of the two kinds of token that a client gets. */
function namesakes() {
  const name = randomUUID();
  const [client, sameClient] = [undefined, name].map((sub) => app.newUser({ sub, client_id: name }));
  return { user: app.newUser({ sub: name }), client, sameClient };
}

test("a client is not the user who has its name", async () => {
  const [one, two] = [namesakes(), namesakes()];
  const users = await issue(one.user, { subjectIsClient: true });
  await expectHidden(users, one.client);
  await expectHidden(users, one.sameClient);
  const clients = await issue(two.client);
  await expectHidden(clients, two.user);
  expect((await two.sameClient.get("/invoices")).body).toEqual([clients]);
});

test("a client and the user who has its name each have their own idempotency keys", async () => {
  const { user, client, sameClient } = namesakes();
  const post = async (caller) => (await caller.post("/invoices", order, { "idempotency-key": "once" })).body.id;
  const ids = await Promise.all([user, client, user, sameClient, user, client].map(post));
  expect(ids).toEqual(Array(3).fill(ids.slice(0, 2)).flat());
  expect(new Set(ids.filter(Boolean)).size).toBe(2);
});

test("a client and the user who has its name each have their own rate limit", async () => {
  const limited = await startTestApi(api, { ...app.env, API_RATE_LIMIT: "1" });
  onTestFinished(limited.close);
  const statuses = [];
  for (const { token } of Object.values(namesakes()))
    statuses.push((await new TestClient(limited.url, token).get("/invoices")).status);
  expect(statuses).toEqual([200, 200, 429]);
});
