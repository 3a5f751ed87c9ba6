import { test as base, expect } from "../../src/fixtures";
import { serveSpa } from "../../src/spa/serve";

const test = base.extend({
  spaUrl: [
    async ({ browserName: _browserName }, use) => {
      const { url, close } = await serveSpa();
      await use(url);
      close();
    },
    { scope: "worker" },
  ],
  settings: [
    ({ spaUrl }, use) => use({ API_CORS_ORIGINS: spaUrl, MOCK_OIDC_SPA_URLS: `${spaUrl}/` }),
    { scope: "worker" },
  ],
});

async function openSpa({ page, stack, spaUrl }, dpop) {
  const { audience: resource, url: apiUrl } = stack.apis.products;
  await page.route("**/config.json", (route) =>
    route.fulfill({ json: { issuer: stack.issuer, resource, apiUrl, dpop } }),
  );
  const call = page.waitForRequest(`${apiUrl}/products`);
  await page.goto(spaUrl);
  await page.getByRole("button", { name: "Sign in as viewer" }).click();
  await expect(page.getByText("Enamel mug")).toBeVisible();
  const { authorization, dpop: proof } = await (await call).allHeaders();
  return {
    authorization,
    proof,
    statusWith: async (headers) => (await fetch(`${apiUrl}/products`, { headers })).status,
  };
}

test("an oidc-spa page signs in and calls the products API with Bearer", async ({ page, stack, spaUrl }) => {
  const { authorization } = await openSpa({ page, stack, spaUrl }, false);

  expect(authorization).toMatch(/^Bearer /);
});

test("it does so with DPoP too, and what it sent is no use to a thief", async ({ page, stack, spaUrl }) => {
  const { authorization, proof, statusWith } = await openSpa({ page, stack, spaUrl }, true);

  expect(authorization).toMatch(/^DPoP /);
  expect(await statusWith({ authorization, dpop: proof })).toBe(401);
  expect(await statusWith({ authorization: authorization.replace("DPoP", "Bearer") })).toBe(401);
});

test.describe(() => {
  test.use({ expectedErrors: /CORS policy|ERR_FAILED/ });

  test("a page on an origin that is not listed cannot read the API", async ({ page, stack }) => {
    await page.goto(stack.issuer);
    const call = page.evaluate((url) => fetch(`${url}/healthz`), stack.apis.products.url);

    await expect(call).rejects.toThrow("Failed to fetch");
  });
});
