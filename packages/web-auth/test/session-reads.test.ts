// Outside a render React's `cache` does nothing, so these calls run as they do in a Server Action.
import { beforeEach, expect, test, vi } from "vitest";
import { configureAuth, endSession, getSession, getTokens, isAuthenticated, isUserInGroup } from "../src";
import { BOOKS, optionsWith, signedIn, skip } from "./fixture";

const request = vi.hoisted(() => ({ headers: new Headers() }));
vi.mock("next/headers", () => ({ headers: async () => request.headers }));
const startRequest = ({ cookie }) => (request.headers = new Headers({ cookie }));
const endElsewhere = async (browser) => browser.app.sessions.delete({ id: (await browser.session()).id });

let find;
beforeEach(() => {
  const options = optionsWith();
  find = vi.spyOn(options.store, "find");
  configureAuth(options);
});

test("one read serves all the calls of an action", async () => {
  const browser = await signedIn();
  await browser.tokens(BOOKS);
  startRequest(browser);
  await Promise.all([getSession(), getTokens({ resource: BOOKS })]);

  expect(await isUserInGroup(["staff"])).toBe(true);
  expect(find).toHaveBeenCalledTimes(1);
});

test("the very next request sees a sign-out", async () => {
  const browser = await signedIn();
  startRequest(browser);
  expect(await isAuthenticated()).toBe(true);
  await endElsewhere(browser);
  startRequest(browser);

  expect(await isAuthenticated()).toBe(false);
});

test("an action that ends its own session is signed out from then on", async () => {
  const browser = await signedIn();
  await browser.tokens(BOOKS);
  startRequest(browser);
  await endSession((await browser.session()).id);

  expect(await getSession()).toBeUndefined();
  await expect(getTokens({ resource: BOOKS })).rejects.toMatchObject({ code: "signed_out" });
});

test("so is one whose refresh finds the session ended", async () => {
  const browser = await signedIn();
  startRequest(browser);
  await getSession();
  await endElsewhere(browser);

  await expect(getTokens({ resource: BOOKS, forceRefresh: true })).rejects.toMatchObject({ code: "signed_out" });
  expect(await getSession()).toBeUndefined();
});

test("a request that goes on for long sees a sign-out too", async () => {
  const browser = await signedIn();
  startRequest(browser);
  expect(await isAuthenticated()).toBe(true);
  await endElsewhere(browser);
  skip(1);

  expect(await isAuthenticated()).toBe(false);
});
