// The wrappers and components that carry the names of MonoCloud's SDK.
import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { configureAuth, protectApi, protectPage, redirectToSignIn, redirectToSignOut } from "../src";
import { protectClientPage } from "../src/client";
import { Protected, RedirectToSignIn } from "../src/client-components";
import { SignIn, SignUp } from "../src/components";
import { Browser, optionsWith, signedIn, skip } from "./fixture";

const state = vi.hoisted(() => ({ headers: new Headers(), auth: {} }));
vi.mock("next/headers", () => ({ headers: async () => state.headers }));
vi.mock("../src/browser/use-auth", () => ({ useAuth: () => state.auth }));
// Rendering to a string runs no effect.
vi.mock("react", async (original) => ({ ...(await original()), useEffect: (effect) => effect() }));

const actAs = (browser?) => (state.headers = new Headers({ cookie: browser?.cookie ?? "", "x-auth-path": "/here" }));
const outcome = (call) => call.catch(({ digest }) => digest.split(";")[2]);
const render = (component, props?) => renderToStaticMarkup(createElement(component, props));
beforeEach(() => configureAuth(optionsWith()));

test("protectPage gives the page its user, and turns away the signed-out and the wrong group", async () => {
  const open = (options?) => outcome(protectPage(({ user, id }) => `${user.sub} ${id}`, options)({ id: 7, user: {} }));
  actAs();
  expect(await open()).toBe("/api/auth/signin?return_url=%2Fhere");
  expect(await open({ returnUrl: "/a", authParams: { maxAge: 0 } })).toBe("/api/auth/signin?return_url=%2Fa&max_age=0");
  expect(await open({ onAccessDenied: ({ id }) => `nobody ${id}` })).toBe("nobody 7");

  actAs(await signedIn());
  expect(await open({ groups: ["staff", "owners"] })).toBe("full 7");
  expect(await open({ groups: ["staff", "owners"], matchAll: true })).toBe("/api/auth/forbidden");
  expect(await open({ groups: ["owners"], onGroupAccessDenied: ({ user }) => `not ${user.sub}` })).toBe("not full");
});

test("protectApi answers 401, 403 or 503, and otherwise calls the handler", async () => {
  const call = async (options?) =>
    (await protectApi((_, init) => new Response(null, init), options)({}, { status: 201 })).status;
  actAs();
  expect(await call()).toBe(401);

  actAs(await signedIn());
  expect([await call(), await call({ groups: ["staff"] })]).toEqual([201, 201]);
  expect([await call({ groups: [] }), await call({ groups: ["staff", "owners"], matchAll: true })]).toEqual([403, 403]);

  actAs(await signedIn());
  configureAuth(optionsWith({ store: { find: () => Promise.reject(new Error("down")) } }));
  expect(await call()).toBe(503);
});

test("the redirects lead to sign-in and to the sign-out question", async () => {
  actAs();
  expect(await outcome(redirectToSignIn({ loginHint: "a" }))).toBe("/api/auth/signin?return_url=%2Fhere&login_hint=a");
  expect(await outcome(redirectToSignOut())).toBe("/api/auth/signout");
});

test("SignIn and SignUp put their options in the link", () => {
  expect(render(SignIn, { maxAge: 0, acrValues: ["a", "b"] })).toBe(
    '<a href="/api/auth/signin?max_age=0&amp;acr_values=a+b"></a>',
  );
  expect(render(SignUp)).toBe('<a href="/api/auth/signin?prompt=create"></a>');
});

describe("max_age and acr_values", () => {
  test("reach the provider", async () => {
    const { searchParams } = await new Browser().start({ max_age: "0", acr_values: "urn:a urn:b" });
    expect([searchParams.get("max_age"), searchParams.get("acr_values")]).toEqual(["0", "urn:a urn:b"]);
  });

  test.each(["max_age=-1", "max_age=1.5", "max_age=", "acr_values=a%0Ab", `acr_values=${"a".repeat(257)}`])(
    "a bad one is named, and starts no flow: %#",
    async (query) => {
      const response = await new Browser().visit(`signin?${query}`);
      expect([response.status, response.headers.getSetCookie()]).toEqual([400, []]);
      expect(await response.text()).toContain(`${query.split("=")[0]} must be`);
    },
  );

  test("a sign-in that is older than max_age is refused, even if the provider let it through", async () => {
    const browser = new Browser();
    expect((await browser.signIn({ max_age: "60" })).status).toBe(303);
    skip(600);
    const url = await browser.start({ max_age: "60" });
    url.searchParams.delete("max_age");

    expect((await browser.visit(await browser.approve(url))).ok).toBe(false);
    expect((await browser.session()).createdAt.getTime()).toBeLessThan(Date.now() - 500_000);
  });
});

describe("in the browser", () => {
  const user = { sub: "a", groups: ["staff"], roles: ["owners"] };
  function stubLocation() {
    vi.stubGlobal("location", { pathname: "/a", search: "?b", hash: "", replace: vi.fn() });
    onTestFinished(() => vi.unstubAllGlobals());
  }

  test.each([
    [{ isLoading: true }, {}, ""],
    [{}, {}, "fallback"],
    [{ user }, {}, "inside"],
    [{ user }, { groups: ["owners"], groupsClaim: "roles" }, "inside"],
    [{ user }, { groups: ["staff", "owners"], matchAllGroups: true }, ""],
    [{ user }, { groups: ["owners"], onGroupAccessDenied: ({ sub }) => `not ${sub}` }, "not a"],
  ])("Protected, for %j with %j, shows %j", (auth, props, shown) => {
    state.auth = auth;
    expect(render(Protected, { children: "inside", fallback: "fallback", ...props })).toBe(shown);
  });

  test.each([
    [{ isLoading: true }, {}, "", 0],
    [{}, {}, "", 1],
    [{}, { onAccessDenied: () => "nobody" }, "nobody", 0],
    [{ error: new Error("down") }, { onError: ({ message }) => message }, "down", 0],
    [{ user }, { groups: ["staff"] }, "a", 0],
    [{ user }, { groups: ["owners"] }, "<p>You don’t have access to this page.</p>", 0],
  ])("protectClientPage, for %j with %j, shows %j and leaves %i times", (auth, options, shown, leaves) => {
    stubLocation();
    state.auth = auth;
    expect(render(protectClientPage((props) => props.user.sub, options))).toBe(shown);
    expect(location.replace).toHaveBeenCalledTimes(leaves);
  });

  test("RedirectToSignIn comes back to the page", () => {
    stubLocation();
    render(RedirectToSignIn, { prompt: "login" });
    expect(location.replace).toHaveBeenCalledWith("/api/auth/signin?return_url=%2Fa%3Fb&prompt=login");
  });
});
