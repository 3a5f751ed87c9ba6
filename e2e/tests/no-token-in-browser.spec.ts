import { readdirSync } from "node:fs";
import { apiPages } from "@monoshop/config";
import { callListAction } from "../src/any-api";
import { expect, signIn, test } from "../src/fixtures";

// Every page whose address holds no id.
const pages = readdirSync(new URL("../../apps/web/src/app", import.meta.url), { recursive: true })
  .map((file) => `/${file}`.replaceAll("\\", "/"))
  .filter((file) => file.endsWith("/page.tsx") && !file.includes("["))
  .map((file) => file.replace(/\/\(.+?\)|\/page\.tsx$/g, "") || "/");

test("no token is in any HTML, RSC payload, action reply, URL, cookie or storage", async ({ page, context, stack }) => {
  const seen = [];
  const keep = async (response) => seen.push(JSON.stringify(response.headers()), await response.text());
  context.on("request", (request) => seen.push(request.url()));
  await signIn(page, "admin");

  // Once with the APIs well and once with them refusing, since error paths are where tokens leak.
  for (const status of [undefined, 401]) {
    for (const { tap } of Object.values(stack.apis)) tap.intercept = () => status;
    for (const path of [...pages, "/api/auth/userinfo", "/api/auth/session"]) {
      await keep(await page.request.get(path));
      await keep(await page.request.get(path, { headers: { rsc: "1" } }));
    }
    for (const name of apiPages) await keep(await callListAction(page.request, name));
  }
  seen.push(JSON.stringify(await context.storageState({ indexedDB: true })));
  seen.push(await page.evaluate(() => JSON.stringify(sessionStorage)));
  await page.getByRole("button", { name: "Sign out" }).click();
  await expect(page.getByRole("link", { name: "Sign in" })).toBeVisible();

  const everything = seen.join("\n");
  expect(pages).toEqual(expect.arrayContaining(["/", "/dashboard", "/lab", "/account"]));
  if (apiPages.length > 0) expect(everything).toContain('"ok":true,"data":[{');
  expect(everything).toContain("does not accept this app");
  expect(stack.issued.length).toBeGreaterThan(3);
  // The end of a JWT is its signature, the only part that is secret.
  expect(stack.issued.filter((token) => everything.includes(token.slice(-24)))).toHaveLength(0);
});

test("the only cookie is a short random id that scripts cannot read", async ({ page, context, stack }) => {
  await signIn(page, "admin");

  expect(await context.cookies(stack.appUrl)).toMatchObject([
    {
      name: expect.stringMatching(/^auth_session_\d+$/),
      value: expect.stringMatching(/^[\w-]{43}$/),
      httpOnly: true,
      sameSite: "Lax",
    },
  ]);
});
