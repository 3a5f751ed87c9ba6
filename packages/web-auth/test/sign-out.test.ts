import { decodeJwt } from "jose";
import * as oidc from "openid-client";
import { describe, expect, test, vi } from "vitest";
import { APP, Browser, issuer, provider, signedIn } from "./fixture";

const locationOf = (response) => new URL(response.headers.get("location"));

test("sign-out deletes the session, kills the refresh token, and makes the provider ask again", async () => {
  const browser = await signedIn("full", { sendIdTokenHint: false });
  const [cookie, { data }] = [browser.cookies.get("auth_session_3999"), await browser.session()];
  const logout = locationOf(await browser.post("signout"));

  expect(logout.origin).toBe(issuer);
  expect(Object.fromEntries(logout.searchParams)).toEqual({ client_id: "app", post_logout_redirect_uri: `${APP}/` });
  expect(await browser.app.sessions.fromCookie(cookie)).toBeUndefined();
  const reuse = oidc.refreshTokenGrant(await browser.app.provider.config(), data.refreshToken);
  await expect(reuse).rejects.toMatchObject({ error: "invalid_grant" });
  // The browser never followed that redirect, so the provider's own session is still there.
  await expect(browser.approve(await browser.start({}))).rejects.toThrow("Sign-in stopped at the sign-in page");
});

test("a browser whose session was ended from afar is asked again too", async () => {
  const browser = await signedIn();
  await browser.app.sessions.delete({ id: (await browser.session()).id });

  expect((await browser.start({ prompt: "none" })).searchParams.get("prompt")).toBe("login");
});

test("the ID token goes into the logout URL by default", async () => {
  const browser = await signedIn();
  const { idToken } = (await browser.session()).data;

  expect(locationOf(await browser.post("signout")).searchParams.get("id_token_hint")).toBe(idToken);
});

test("without federated sign-out the browser stays with us", async () => {
  const browser = await signedIn("full", { federatedSignout: false, postLogoutRedirectUri: "/bye" });

  expect(locationOf(await browser.post("signout")).href).toBe(`${APP}/bye`);
});

test("sign-out works with the provider down", async () => {
  const browser = await signedIn();
  const cookie = browser.cookies.get("auth_session_3999");
  provider.outage = 503;

  expect(locationOf(await browser.post("signout")).href).toBe(`${APP}/`);
  expect(await browser.app.sessions.fromCookie(cookie)).toBeUndefined();
});

test("with the store down, sign-out says that it failed, and its retry works", async () => {
  const browser = await signedIn();
  vi.spyOn(browser.app.sessions, "delete").mockRejectedValueOnce(new Error("connection lost"));
  const failure = await browser.post("signout?everywhere");
  expect(failure.status).toBe(503);
  expect(await failure.text()).toContain('formaction="/api/auth/signout?everywhere"');

  const cookie = browser.cookies.get("auth_session_3999");
  await browser.post("signout?everywhere");
  expect(await browser.app.sessions.fromCookie(cookie)).toBeUndefined();
});

test.each([{}, { origin: "http://x.invalid" }, { origin: "null", "sec-fetch-site": "same-site" }])(
  "a sign-out posted with %j is refused",
  async (headers) => {
    const browser = await signedIn();

    expect((await browser.visit("signout", { method: "POST", headers })).status).toBe(403);
    expect(await browser.session()).toBeDefined();
  },
);

test("signing out everywhere ends that user's sessions and nobody else's", async () => {
  const [here, there, stranger] = [await signedIn(), await signedIn(), await signedIn("part")];
  await here.post("signout?everywhere");

  expect(await there.session()).toBeUndefined();
  expect(await stranger.session()).toBeDefined();
});

describe("back-channel logout", () => {
  const events = { "http://schemas.openid.net/event/backchannel-logout": {} };
  const send = (logout_token) =>
    new Browser().visit("backchannel-logout", { method: "POST", body: new URLSearchParams({ logout_token }) });
  const logOut = async (claims) =>
    (await send(await provider.sign({ aud: "app", events, ...claims }, "logout+jwt"))).status;
  const alive = (...browsers) => Promise.all(browsers.map(async (browser) => Boolean(await browser.session())));

  test("by sid ends that one session, and by sub alone all the user's", async () => {
    const all = [await signedIn(), await signedIn(), await signedIn(), await signedIn("part")];
    const { sid } = decodeJwt((await all[0].session()).data.idToken);

    expect(await logOut({ sid })).toBe(200);
    expect(await alive(...all)).toEqual([false, true, true, true]);
    expect(await logOut({ sub: "full" })).toBe(200);
    expect(await alive(...all)).toEqual([false, false, false, true]);
  });

  test.each([
    ["for another client", { aud: "other" }],
    ["from another issuer", { iss: "https://x.invalid" }],
    ["with a nonce", { nonce: "n" }],
    ["with no jti", { jti: undefined }],
    ["with no event", { events: {} }],
    ["with neither sub nor sid", { sub: undefined }],
    ["from long ago", { iat: 1_000_000 }],
  ])("a token %s gets 400", async (_name, claims) => {
    const browser = await signedIn();

    expect(await logOut({ sub: "full", ...claims })).toBe(400);
    expect(await alive(browser)).toEqual([true]);
  });

  test("an ID token, a forged token and junk get 400", async () => {
    const browser = await signedIn();
    const { idToken } = (await browser.session()).data;
    const [header, payload] = (await provider.sign({ aud: "app", events, sub: "full" }, "logout+jwt")).split(".");
    const unsigned = `${Buffer.from('{"alg":"none"}').toString("base64url")}.${payload}.`;

    for (const token of [idToken, `${header}.${payload}.${idToken.split(".")[2]}`, unsigned, "junk", ""]) {
      expect((await send(token)).status).toBe(400);
    }
    expect(await alive(browser)).toEqual([true]);
  });

  test("keys at a plain http address are never fetched", async () => {
    const browser = new Browser();
    const config = await browser.app.provider.config();
    vi.spyOn(config, "serverMetadata").mockReturnValue({ issuer, jwks_uri: "http://keys.invalid/" });

    await expect(browser.app.provider.keys()).rejects.toMatchObject({ code: "unavailable" });
  });

  test("keys that cannot be fetched are 503, so the provider may try again", async () => {
    const browser = await signedIn();
    const body = new URLSearchParams({ logout_token: await provider.sign({ aud: "app", events, sub: "full" }) });
    provider.outage = 503;

    expect((await browser.visit("backchannel-logout", { method: "POST", body })).status).toBe(503);
  });
});
