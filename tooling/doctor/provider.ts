import type { Settings } from "@monoshop/web-auth/settings";
import type { JSONWebKeySet } from "jose";
import type { ServerMetadata } from "openid-client";
import { checkClient } from "./client";
import { fail, note, ok, reasonOf, type Finding } from "./finding";

const DOMAIN = "MONOCLOUD_AUTH_TENANT_DOMAIN";

async function get<Body>(url: string, timeoutMs: number): Promise<{ body: Body; date: number }> {
  const response = await fetch(url, { redirect: "manual", signal: AbortSignal.timeout(timeoutMs) });
  if (!response.ok) throw new Error(`status ${response.status}`);
  const body = (await response.json().catch(() => undefined)) as Body;
  if (!body) throw new Error("the reply is not JSON");
  return { body, date: Date.parse(response.headers.get("date") ?? "") };
}

export async function checkProvider(web: Settings, isLocal: boolean): Promise<Finding[]> {
  const base = web.issuer.replace(/\/$/, "");
  const url = `${base}/.well-known/openid-configuration`;
  let discovery;
  try {
    discovery = await get<ServerMetadata>(url, web.responseTimeout);
  } catch (error) {
    if (isLocal)
      return [note("The local provider is not running, so it was not checked", "Start it with `npm run dev`.")];
    return [
      fail(
        `Discovery at ${url} failed: ${reasonOf(error)}`,
        `Set ${DOMAIN} to the issuer, with its path if it has one.`,
      ),
    ];
  }

  const { body: metadata, date } = discovery;
  const found = ok(`Discovery answers at ${url}`);
  if (String(metadata.issuer).replace(/\/$/, "") !== base) {
    const text = `The issuer is set to ${web.issuer}, but the provider calls itself ${metadata.issuer}`;
    return [found, fail(text, `Set ${DOMAIN}=${metadata.issuer}`)];
  }
  return [
    found,
    ok(`The issuer is ${metadata.issuer}`),
    await checkKeys(metadata, web),
    checkClock(date, web),
    ...checkFeatures(metadata, web),
    ...(await checkClient(metadata, web)),
  ];
}

async function checkKeys({ jwks_uri }: ServerMetadata, web: Settings): Promise<Finding> {
  try {
    const { keys } = (await get<JSONWebKeySet>(String(jwks_uri), web.responseTimeout)).body;
    const usable = keys.filter(({ kty, use }) => use !== "enc" && ["RSA", "EC", "OKP"].includes(String(kty)));
    if (usable.length > 0) return ok(`Signing keys published: ${usable.length}`);
    return fail("The provider publishes no public signing key", "Have it sign with RS256 or ES256, not HS256.");
  } catch (error) {
    return fail(`The keys at ${jwks_uri} cannot be read: ${reasonOf(error)}`, "Let this machine reach that address.");
  }
}

function checkClock(date: number, { clockTolerance }: Settings): Finding {
  if (Number.isNaN(date))
    return note("The provider sends no Date, so clocks were not compared", "Keep this machine on NTP.");
  // The header has whole seconds.
  const drift = Math.floor(Math.abs(Date.now() - date - 500) / 1000);
  const text = `The provider's clock is ${drift} s from this machine's`;
  return drift > clockTolerance
    ? fail(text, "Set this machine's clock by NTP.")
    : drift > 5
      ? note(text, "Set this machine's clock by NTP.")
      : ok(text);
}

/** A list that the provider leaves out says nothing either way. */
function checkFeatures(metadata: ServerMetadata, web: Settings): Finding[] {
  const lacks = (list: string[] | undefined, value: string): boolean => Array.isArray(list) && !list.includes(value);
  const methods = metadata.token_endpoint_auth_methods_supported;
  const findings = [
    lacks(metadata.grant_types_supported, "authorization_code") &&
      fail("The provider does not offer the authorization_code grant", "Turn it on. Sign-in needs it."),
    lacks(metadata.grant_types_supported, "refresh_token") &&
      fail("The provider does not offer the refresh_token grant", "Turn it on. Each API's token comes from it."),
    lacks(metadata.code_challenge_methods_supported, "S256") &&
      fail("The provider does not offer PKCE with S256", "Turn it on."),
    lacks(methods, web.clientAuthMethod) &&
      fail(
        `The provider does not offer ${web.clientAuthMethod}`,
        `Set MONOCLOUD_AUTH_CLIENT_AUTH_METHOD. It offers ${methods?.join(", ")}.`,
      ),
    web.usePar &&
      !metadata.pushed_authorization_request_endpoint &&
      fail("PAR is on, and the provider does not offer it", "Set MONOCLOUD_AUTH_USE_PAR=false"),
    !web.usePar &&
      metadata.require_pushed_authorization_requests &&
      fail("The provider requires PAR", "Set MONOCLOUD_AUTH_USE_PAR=true"),
    !metadata.revocation_endpoint &&
      note("The provider cannot revoke a refresh token at sign-out", "Keep its refresh tokens short-lived."),
  ].filter((finding) => typeof finding === "object");
  return findings.some(({ level }) => level === "FAIL")
    ? findings
    : [ok("Nothing that sign-in and refresh need is missing from discovery"), ...findings];
}
