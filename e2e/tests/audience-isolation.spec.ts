// The point of the whole project: a token opens its own API and no other.
import { apiPages, apis } from "@monoshop/config";
import { decodeJwt } from "jose";
import { expect, signIn, test } from "../src/fixtures";

async function statusOf(api, token?) {
  const headers = token ? { authorization: `Bearer ${token}` } : {};
  return (await fetch(`${api.url}/${api.name}`, { headers })).status;
}

for (const own of apis) {
  const others = apis.filter((api) => api !== own);

  test(`a token for ${own.name} is 200 there, and 401 at every other API`, async ({ stack }) => {
    const token = await stack.token(own.name, "admin");

    expect(await statusOf(stack.apis[own.name], token)).toBe(200);
    for (const other of others) expect(await statusOf(stack.apis[other.name], token)).toBe(401);
  });

  test(`a token for ${own.name} is 401 elsewhere even with that API's scopes`, async ({ stack }) => {
    // The provider would never issue this, so the test borrows its key. Only the audience is left to stop it.
    const scope = apis.flatMap((api) => api.scopes).join(" ");
    const token = await stack.provider.sign({ aud: own.audience, sub: "admin", client_id: "web", scope });

    expect(await statusOf(stack.apis[own.name], token)).toBe(200);
    for (const other of others) expect(await statusOf(stack.apis[other.name], token)).toBe(401);
  });

  test(`${own.name} answers 401 with no token, and 403 without the scope`, async ({ stack }) => {
    const writeOnly = await stack.token(own.name, "admin", [`write:${own.name}`]);

    expect(await statusOf(stack.apis[own.name])).toBe(401);
    expect(await statusOf(stack.apis[own.name], writeOnly)).toBe(403);
  });
}

test("the web app sends each API a token of its own, which names that API alone", async ({ page, stack }) => {
  await signIn(page, "clerk");
  for (const name of apiPages) await page.goto(`/${name}`);

  for (const name of apiPages) expect(stack.apis[name].tap.calls).not.toEqual([]);
  for (const { tap, audience } of Object.values(stack.apis)) {
    for (const { token } of tap.calls) expect(decodeJwt(token).aud).toBe(audience);
  }
});
