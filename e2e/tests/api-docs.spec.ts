import { apis } from "@monoshop/config";
import { expect, test } from "../src/fixtures";

// Swagger UI tries inline styles, which the page's policy refuses.
test.use({ expectedErrors: /inline style/ });

test("an API's /docs signs in at the local provider, and calls a route with that token", async ({ page, stack }) => {
  const { name, url } = stack.apis[apis[0].name];
  await page.goto(`${url}/docs`);
  await page.getByRole("button", { name: "Authorize", exact: true }).click();
  const opened = page.waitForEvent("popup");
  await page.getByRole("button", { name: "Apply given OAuth2 credentials" }).click();
  await (await opened).getByRole("button", { name: "Sign in as admin" }).click();
  await expect(page.getByRole("heading", { name: "Authorized" })).toBeVisible();
  await page.getByRole("button", { name: "Close" }).first().click();

  await page.locator(`.opblock-get [data-path="/${name}"]`).click();
  await page.getByRole("button", { name: "Try it out" }).click();
  const reply = page.waitForResponse((response) => new URL(response.url()).pathname === `/${name}`);
  await page.getByRole("button", { name: "Execute" }).click();

  expect((await reply).status()).toBe(200);
});
