import { errors } from "oidc-provider";
import * as oidc from "openid-client";
import { expect, test } from "vitest";
import { createAdapter } from "../src/adapter";
import { Journal } from "../src/journal";
import { BOOKS, invalidGrant, LOANS, start, VAULT } from "./fixture";

test("one refresh token gives each API its own token, narrower on request", async () => {
  const op = await start();
  const loans = await op.refresh(await op.signIn(), LOANS);
  expect(await op.verify(loans.access_token)).toMatchObject({ aud: LOANS, scope: "read:loans" });
  const books = await op.refresh(loans, BOOKS, { scope: "read:books" });
  expect(await op.verify(books.access_token)).toMatchObject({ aud: BOOKS, scope: "read:books" });
});

test("there is no token for an API that sign-in did not name, nor for two at once", async () => {
  const op = await start();
  const invalidTarget = { error: "invalid_target" };
  await expect(op.refresh(await op.signIn({ resource: BOOKS }), LOANS)).rejects.toMatchObject(invalidTarget);
  const both = new URLSearchParams([BOOKS, LOANS].map((audience) => ["resource", audience]));
  const { refresh_token } = await op.signIn();
  await expect(oidc.refreshTokenGrant(op.client, refresh_token, both)).rejects.toMatchObject(invalidTarget);
});

test("an account without an API's scopes gets a token with none, and keeps its grant", async () => {
  const op = await start();
  const loans = await op.refresh(await op.signIn({ login_hint: "bob" }), LOANS);
  expect((await op.verify(loans.access_token)).scope).toBeUndefined();
  expect((await op.refresh(loans)).scope).toBe("read:books");
});

test("every refresh rotates, and reuse revokes that grant alone", async () => {
  const op = await start();
  const [first, elsewhere] = [await op.signIn(), await op.signIn()];
  const second = await op.refresh(first);
  expect(second.refresh_token).not.toBe(first.refresh_token);
  await expect(op.refresh(first)).rejects.toMatchObject(invalidGrant);
  await expect(op.refresh(second)).rejects.toMatchObject(invalidGrant);
  expect((await op.refresh(elsewhere)).claims().sub).toBe("ann");
});

test("concurrent use of one refresh token leaves no working one", async () => {
  const op = await start();
  const tokens = await op.signIn();
  const results = await Promise.allSettled(Array.from({ length: 10 }, () => op.refresh(tokens)));
  const refused = results.filter(({ reason }) => reason?.error === "invalid_grant");
  expect(refused.length).toBeGreaterThanOrEqual(9);
  for (const { value = tokens } of results) await expect(op.refresh(value)).rejects.toMatchObject(invalidGrant);
});

test("when two requests both pass the reuse check, the store refuses one and revokes the grant", async () => {
  const journal = new Journal();
  const [grants, tokens] = ["Grant", "RefreshToken"].map((kind) => createAdapter(journal, kind));
  await grants.upsert("g", {}, 60);
  await tokens.upsert("t", { grantId: "g" }, 60);
  const [won, lost] = await Promise.allSettled([tokens.consume("t"), tokens.consume("t")]);
  expect(won.status).toBe("fulfilled");
  expect(lost.reason).toBeInstanceOf(errors.InvalidGrant);
  expect(await grants.find("g")).toBeUndefined();
});

test("a refresh token can be revoked by its own client only", async () => {
  const op = await start();
  const first = await op.signIn();
  await oidc.tokenRevocation(await op.clientOf("robot"), first.refresh_token);
  const second = await op.refresh(first);
  await oidc.tokenRevocation(op.client, second.refresh_token);
  await expect(op.refresh(second)).rejects.toMatchObject(invalidGrant);
});

test("an opaque token is described to confidential clients, until its grant is revoked", async () => {
  const op = await start();
  const { access_token, refresh_token } = await op.refresh(await op.signIn(), VAULT);
  const ask = async (...client) => oidc.tokenIntrospection(await op.clientOf(...client), access_token);

  expect(access_token).not.toContain(".");
  expect(await ask("robot")).toMatchObject({ active: true, sub: "ann", aud: VAULT, groups: ["staff"] });
  expect(await ask("script", oidc.None())).toEqual({ active: false });
  await oidc.tokenRevocation(op.client, refresh_token);
  expect(await ask("robot")).toEqual({ active: false });
});

test("client credentials give one API's scopes and no groups, to a client registered for them", async () => {
  const op = await start({ accessTokenTtl: 10 });
  const ask = async (...client) =>
    oidc.clientCredentialsGrant(await op.clientOf(...client), { resource: BOOKS, scope: "read:books read:loans" });

  const claims = await op.verify((await ask("robot")).access_token);
  expect(claims).toMatchObject({ sub: "robot", aud: BOOKS, scope: "read:books", exp: claims.iat + 10 });
  expect(claims).not.toHaveProperty("groups");
  await expect(ask("robot", oidc.ClientSecretBasic("wrong"))).rejects.toMatchObject({ status: 401 });
  await expect(ask("web")).rejects.toMatchObject({ status: 400 });
});

test("a client that is held to stock rules gets a refresh token only for offline_access with consent", async () => {
  const { signIn } = await start({ requireOfflineAccess: ["web"] });
  const scope = "openid offline_access read:books";

  expect((await signIn({ scope })).refresh_token).toBeUndefined();
  expect((await signIn({ scope, prompt: "login consent" })).refresh_token).toBeDefined();
});
