import { decodeJwt } from "jose";
import { describe, expect, test } from "vitest";
import { empty, intercept, oauthError } from "./faults";
import { BOOKS, Browser, issuer, LOANS, log, provider, refreshes, signedIn, skip, startApp } from "./fixture";

const codeOf = (tokens) =>
  tokens.then(
    () => "ok",
    ({ code }) => code,
  );
const html = (status) => new Response("<p>No", { status, headers: { "content-type": "text/html" } });
const untyped = (status) => new Response(Buffer.from("No"), { status, headers: { "content-length": "2" } });

test.each([
  ["interaction_required", () => oauthError("interaction_required"), "signed_out"],
  ["mfa_required", () => Response.json({ error: "mfa_required" }, { status: 403 }), "signed_out"],
  ["an empty 400", () => empty(400), "signed_out"],
  ["a proxy's 400 page", () => html(400), "unavailable"],
  ["a proxy's 400 page with no type", () => untyped(400), "unavailable"],
  ["invalid_grant in a 429", () => Response.json({ error: "invalid_grant" }, { status: 429 }), "unavailable"],
  ["temporarily_unavailable", () => oauthError("temporarily_unavailable"), "unavailable"],
  ["invalid_client", () => oauthError("invalid_client"), "misconfigured"],
  ["an empty 403", () => empty(403), "misconfigured"],
])("a refresh that gets %s is sorted by who can mend it", async (_name, reply, code) => {
  const browser = await signedIn();
  await intercept(browser, reply);
  skip(301);

  expect(await codeOf(browser.tokens(BOOKS))).toBe(code);
  expect(Boolean(await browser.session())).toBe(code !== "signed_out");
  expect(log.join().includes("MONOCLOUD_AUTH_CLIENT_AUTH_METHOD")).toBe(code === "misconfigured");
});

test("mfa_required for an API that the session held asks for a sign-in, though the other API still works", async () => {
  const browser = await signedIn();
  await browser.tokens(LOANS);
  await intercept(browser, (_path, form) => (form.get("resource") === LOANS ? oauthError("mfa_required") : undefined));
  skip(301);

  expect(await codeOf(browser.tokens(LOANS))).toBe("signed_out");
});

describe("invalid_grant for an API that the session never held", () => {
  const refuseLoans = (_path, form) => (form.get("resource") === LOANS ? oauthError("invalid_grant") : undefined);

  test("costs that API alone, after one look at the grant, until the grant is dead", async () => {
    const browser = await signedIn();
    await intercept(browser, refuseLoans);
    for (let n = 0; n < 3; n++) expect(await codeOf(browser.tokens(LOANS))).toBe("not_granted");
    expect(refreshes()).toMatchObject([{ resource: BOOKS, error: undefined }]);
    expect(await codeOf(browser.tokens({ resource: BOOKS, forceRefresh: true }))).toBe("ok");

    provider.endSessions("full");
    expect(await codeOf(browser.tokens({ resource: LOANS, forceRefresh: true }))).toBe("signed_out");
  });

  test("decides nothing while the grant cannot be checked", async () => {
    const browser = await signedIn();
    await intercept(browser, refuseLoans);
    provider.outage = 503;

    expect(await codeOf(browser.tokens(LOANS))).toBe("unavailable");
    expect(Object.keys((await browser.session()).data.tokens)).toEqual([BOOKS]);
  });
});

test("a token with neither the API's scopes nor its audience means no access, and is asked for once", async () => {
  const browser = await signedIn("part");
  provider.beforeTokenReply = async (reply) =>
    Object.assign(reply, { scope: "openid", access_token: await provider.sign({ aud: "account" }) });
  expect(await codeOf(browser.tokens(LOANS))).toBe("not_granted");
  skip(61);

  expect(await codeOf(browser.tokens(LOANS))).toBe("not_granted");
  expect(refreshes()).toHaveLength(1);
});

test("a resource that the provider forgets after a rotation is a set-up fault", async () => {
  const browser = await signedIn();
  await intercept(browser, () => oauthError("invalid_target"));
  for (const seconds of [301, 61]) {
    skip(seconds);
    expect(await codeOf(browser.tokens(BOOKS))).toBe("misconfigured");
  }
  expect(log.join()).toContain("turn refresh token rotation off");
});

test("invalid_target for an API whose scopes were granted at sign-in does not blame the user", async () => {
  const browser = await signedIn();
  const session = await browser.session();
  const signInScopes = browser.app.settings.apis.flatMap((api) => api.scopes);
  await browser.app.sessions.save({ ...session, data: { ...session.data, signInScopes } });
  await intercept(browser, () => oauthError("invalid_target"));

  expect(await codeOf(browser.tokens(LOANS))).toBe("misconfigured");
  expect(log.join()).toContain("refresh_token grants");
});

test("invalid_target after a wrong token is not remembered for good", async () => {
  const browser = await signedIn();
  provider.beforeTokenReply = async (reply) => (reply.access_token = await provider.sign({ aud: BOOKS }));
  expect(await codeOf(browser.tokens(LOANS))).toBe("wrong_token");
  await intercept(browser, () => oauthError("invalid_target"));
  skip(61);

  expect(await codeOf(browser.tokens(LOANS))).toBe("misconfigured");
});

test("invalid_scope for the first API at the code exchange leaves the user the other", async () => {
  const browser = new Browser();
  await intercept(browser, (_path, form) => (form.get("resource") === BOOKS ? oauthError("invalid_scope") : undefined));
  await browser.signIn();

  expect(decodeJwt((await browser.tokens(LOANS)).accessToken).aud).toBe(LOANS);
  expect(await codeOf(browser.tokens(BOOKS))).toBe("not_granted");
});

/** A provider that picks the API by scope, with single-use refresh tokens. */
async function withScopeProvider(resourceParameter, granted, { narrows = false } = {}) {
  const browser = await signedIn();
  const session = await browser.session();
  let current = session.data.refreshToken;
  await browser.app.sessions.save({ ...session, data: { ...session.data, tokens: {}, signInScopes: granted } });
  browser.app = startApp({ resourceParameter });
  await intercept(browser, (_path, form) => {
    if (form.get("refresh_token") !== current) return oauthError("invalid_grant");
    const scopes = form.get("scope")?.split(" ") ?? granted;
    if (!scopes.every((scope) => granted.includes(scope))) return oauthError("invalid_scope");
    if (narrows) granted = scopes;
    current = crypto.randomUUID();
    return Response.json({
      access_token: "opaque",
      token_type: "Bearer",
      refresh_token: current,
      scope: scopes.join(" "),
    });
  });
  return browser;
}

test.each(["audience", "scope"])("in %s mode, invalid_scope for one scope leaves the user the rest", async (mode) => {
  const browser = await withScopeProvider(mode, ["openid", "read:books", "read:other"]);

  expect((await browser.tokens(BOOKS)).scopes).toBe("openid read:books");
  expect(await codeOf(browser.tokens(LOANS))).toBe("not_granted");
  expect(await codeOf(browser.tokens({ resource: BOOKS, forceRefresh: true }))).toBe("ok");
});

test("a refresh token rotated by one grant of a renewal is kept when the next grant fails", async () => {
  const browser = await withScopeProvider("scope", ["openid", "read:books"]);
  let count = 0;
  await intercept(browser, () => (++count === 3 ? empty(503) : undefined));

  expect(await codeOf(browser.tokens(BOOKS))).toBe("unavailable");
  expect(await codeOf(browser.tokens(BOOKS))).toBe("ok");
});

test("scopes that are full URIs, with short names in the token as at Entra, are judged by the reply", async () => {
  const scopes = ["api://books/read", "api://books/write"];
  const browser = await signedIn();
  browser.app = startApp({ resourceParameter: "scope", apis: [{ resource: BOOKS, audience: "books-id", scopes }] });
  let aud = "books-id";
  await intercept(browser, async () => {
    const access_token = await provider.sign({ aud, scp: "read write" });
    return Response.json({ access_token, token_type: "Bearer", scope: scopes.join(" ") });
  });

  expect((await browser.tokens({ forceRefresh: true })).scopes).toBe(scopes.join(" "));
  expect(await codeOf(browser.tokens({ scopes: scopes[0] }))).toBe("wrong_token");
  aud = "api://books";
  expect(await codeOf(browser.tokens({ forceRefresh: true }))).toBe("wrong_token");
});

test("a refresh token that narrows along with the access token is a set-up fault", async () => {
  const browser = await withScopeProvider("scope", ["openid", "read:books", "read:loans"], { narrows: true });
  await browser.tokens(BOOKS);

  expect(await codeOf(browser.tokens(LOANS))).toBe("misconfigured");
  expect(log.join()).toContain("Keycloak 24");
});

test("a missing refresh token is a set-up fault, logged at sign-in with its fix", async () => {
  provider.beforeTokenReply = (reply) => delete reply.refresh_token;
  const browser = await signedIn();

  expect(log.join()).toContain("MONOCLOUD_AUTH_PROMPT=consent");
  expect(await codeOf(browser.tokens(LOANS))).toBe("misconfigured");
});

test("a field that is null counts as left out", async () => {
  provider.beforeTokenReply = (reply) => Object.assign(reply, { expires_in: null, scope: null });
  const browser = await signedIn();

  expect((await browser.tokens(LOANS)).accessTokenExpiration).toBeCloseTo(Date.now() / 1000 + 300, -2);
});

test("error_description is logged as one short line, and never shown", async () => {
  const browser = new Browser();
  const state = (await browser.start({})).searchParams.get("state");
  const query = { state, iss: issuer, error: "invalid_target", error_description: "Call\nus ".repeat(500) };
  const text = await (await browser.visit(`callback?${new URLSearchParams(query)}`)).text();

  expect(text).toContain("not in your account");
  expect(text).not.toContain("Call");
  const [fields] = JSON.parse(log.at(-1));
  expect(fields).toMatchObject({ error: "invalid_target", fix: expect.stringContaining("MONOCLOUD_AUTH_RESOURCE") });
  expect(fields.description).toBe("Call us ".repeat(500).slice(0, 300));
});

test("a refresh token that the provider quotes stays out of the log", async () => {
  const browser = await signedIn();
  const { refreshToken } = (await browser.session()).data;
  await intercept(browser, () => oauthError("invalid_grant", `Unknown token: ${refreshToken}`));
  await codeOf(browser.tokens(LOANS));

  expect(log.join()).toContain("Unknown token");
  expect(log.join()).not.toContain(refreshToken);
});

test("a base64 token stays out of the log in any field, and a resource's URL stays in", async () => {
  const browser = await signedIn();
  const token = "c2Vjcm+0LXBhcnQtb25l/c2VjcmV0LXBhcnQtdHdv/Zw==";
  const resource = "api://0b6f3c52-7d1e-4a89-9c35-e2f8a4d6b170/read";
  const body = { error: "invalid_request", error_description: `${token} is not for ${resource}`, code: token };
  await intercept(browser, () => Response.json(body, { status: 400 }));
  await codeOf(browser.tokens(LOANS));

  expect(log.join()).not.toContain("c2Vjcm");
  expect(log.join()).toContain(resource);
});

test("an error code of the provider's own making reaches neither a page nor an error's message", async () => {
  const browser = await signedIn();
  await intercept(browser, () => oauthError("Call us"));
  const error = await browser.tokens(LOANS).catch((error) => error);

  expect(error.code).toBe("misconfigured");
  expect(error.message + (await (await browser.signIn()).text())).not.toContain("Call us");
});

test.each(["access_denied", "login_required", "server_error"])("the page for %s quotes nothing", async (error) => {
  const browser = new Browser();
  const state = (await browser.start({})).searchParams.get("state");
  const query = new URLSearchParams({ state, iss: issuer, error, error_description: "Call us" });

  expect(await (await browser.visit(`callback?${query}`)).text()).not.toContain("Call us");
  expect(log.join()).toContain("Call us");
});

test("a refused pushed request is a set-up fault", async () => {
  const browser = new Browser(startApp({ usePar: true, clientSecret: "not the secret" }));

  expect(await (await browser.visit("signin")).text()).toContain("not in your account");
  expect(log.join()).toContain("MONOCLOUD_AUTH_CLIENT_SECRET");
});

test("the provider's logout follows a revocation that fails", async () => {
  const browser = await signedIn();
  await intercept(browser, () => empty(500));

  expect((await browser.post("signout")).headers.get("location")).toContain(`${issuer}/session/end`);
});

test("the configured prompt is joined with login, and left out beside none", async () => {
  const browser = await signedIn("full", { prompt: "consent" });
  const promptFor = async (query) => (await browser.start(query)).searchParams.get("prompt");
  expect([await promptFor({}), await promptFor({ prompt: "none" })]).toEqual(["consent", "none"]);

  await browser.post("signout");
  expect(await promptFor({ prompt: "none" })).toBe("login consent");
});

describe("the user's claims", () => {
  const userOf = async (browser) => (await browser.session()).data.user;
  const refresh = (browser) => browser.tokens({ resource: BOOKS, forceRefresh: true });
  function sendIdTokensWith(changes) {
    provider.beforeTokenReply = async (reply) =>
      (reply.id_token = await provider.sign({ ...decodeJwt(reply.id_token), ...changes }, "JWT"));
  }
  async function signInWithUserInfo(reply) {
    const browser = new Browser();
    sendIdTokensWith({ groups: undefined, email: undefined });
    await intercept(browser, (path) => (path === "/me" ? reply : undefined));
    await browser.signIn();
    return browser;
  }

  test("survive a narrowed reply, and a full one can take a group away", async () => {
    const browser = await signedIn();
    sendIdTokensWith({ groups: undefined });
    await browser.tokens({ resource: BOOKS, scopes: "read:books" });
    expect((await userOf(browser)).groups).toEqual(["staff"]);

    await refresh(browser);
    expect((await userOf(browser)).groups).toBeUndefined();
  });

  test("are renewed by activity, even if the app only ever asks for narrowed tokens", async () => {
    const browser = await signedIn();
    provider.options.accounts[0].groups = ["guests"];
    skip(301);
    await browser.tokens({ resource: BOOKS, scopes: "read:books" });
    await browser.post("session");

    expect((await userOf(browser)).groups).toEqual(["guests"]);
  });

  test("from UserInfo last until an ID token carries them", async () => {
    const browser = await signInWithUserInfo(Response.json({ sub: "full", email: "a@b.test", groups: ["info"] }));
    await refresh(browser);
    expect(await userOf(browser)).toMatchObject({ email: "a@b.test", groups: ["info"] });

    for (const groups of [["token"], undefined]) {
      sendIdTokensWith({ groups });
      await refresh(browser);
      expect((await userOf(browser)).groups).toEqual(groups);
    }
  });

  test.each([
    ["is about someone else", () => Response.json({ sub: "part", groups: ["info"] })],
    ["refuses", () => empty(401)],
  ])("stay the ID token's when UserInfo %s", async (_name, reply) => {
    const user = await userOf(await signInWithUserInfo(reply()));

    expect([user.sub, user.groups]).toEqual(["full", undefined]);
    expect(log.join()).toContain("MONOCLOUD_AUTH_GROUPS_CLAIM");
  });
});
