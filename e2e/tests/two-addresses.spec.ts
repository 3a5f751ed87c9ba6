import diagnostics from "node:diagnostics_channel";
import { apis } from "@monoshop/config";
import { freePort } from "@monoshop/tooling/stack/processes/ports";
import { expectData } from "../src/any-api";
import { expect, signIn, test } from "../src/fixtures";

// The local provider answers to two names, and spells its endpoints with the one that was asked.
// It runs in this process, so every call to it can be seen here.
const calls = [];
diagnostics.subscribe("http.server.request.start", ({ request: { headers, url } }) =>
  calls.push({ host: headers.host, path: url, isBrowser: /Chrome/.test(headers["user-agent"]) }),
);

const port = await freePort();
test.use({
  settings: {
    MOCK_OIDC_PORT: String(port),
    MONOCLOUD_AUTH_INTERNAL_URL: `http://localhost:${port}`,
    MOCK_OIDC_OPAQUE_APIS: (apis[1] ?? apis[0]).name,
    INSECURE_HTTP_HOSTS: "keycloak",
    MONOCLOUD_AUTH_SESSION_SLIDING: "true",
  },
});

test("servers use only the provider's internal address, and the browser only its public one", async ({
  page,
  stack,
}) => {
  await signIn(page, "clerk");
  await expectData(page);
  await page.getByRole("button", { name: "Sign out" }).click();
  await expect(page.getByRole("link", { name: "Sign in" })).toBeVisible();

  const [outside, inside] = [stack.issuer, stack.plan.env.MONOCLOUD_AUTH_INTERNAL_URL].map((address) =>
    calls.filter(({ host }) => host === new URL(address).host),
  );
  expect(outside.filter(({ isBrowser }) => !isBrowser)).toEqual([]);
  expect(inside.filter(({ isBrowser }) => isBrowser)).toEqual([]);
  expect(outside.map(({ path }) => path.split("?")[0])).toEqual(expect.arrayContaining(["/auth", "/session/end"]));
  expect(inside.map(({ path }) => path)).toEqual(
    expect.arrayContaining(["/request", "/token", "/jwks", "/token/introspection", "/token/revocation"]),
  );

  const warnedOf = (setting) => stack.lines.filter(({ line }) => line.includes(setting)).map(({ name }) => name);
  expect(warnedOf("INSECURE_HTTP_HOSTS").sort()).toEqual([...Object.keys(stack.apis), "web"].sort());
  expect(warnedOf("MONOCLOUD_AUTH_SESSION_SLIDING")).toEqual(["web"]);
});
