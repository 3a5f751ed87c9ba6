import type { ClientError } from "openid-client";
import { FIXES } from "../answers";
import { askUserInfo, exchangeCode } from "../code-exchange";
import { REMEMBER_END_S, SESSION_COOKIE, SIGNED_OUT_COOKIE } from "../cookies";
import { takeFlow } from "../flows";
import { signInPath, withBasePath } from "../paths";
import { hash } from "../sessions";
import { toTokenEntry, keyOf } from "../token-entry";
import { signedInUser } from "../user";
import { page, redirect, setupFaultPage, unavailablePage, type Route } from "./replies";

const failed = (text: string, returnUrl?: string): Response =>
  page(400, { title: "Sign-in did not finish", text, action: { label: "Try again", href: signInPath({ returnUrl }) } });

/** The only place where a session is created. */
export const callback: Route = async ({ request, url, cookies, ...auth }) => {
  const { settings, provider, sessions, sealer, logger } = auth;
  const state = url.searchParams.get("state") ?? "";
  const flow = await takeFlow(sealer, cookies, state);
  if (!flow) return failed("This link was already used, is too old, or was started in another browser.");

  const checks = {
    expectedState: state,
    expectedNonce: flow.nonce,
    pkceCodeVerifier: flow.verifier,
    maxAge: flow.maxAge,
  };
  const askedAt = Date.now();
  let reply, tokenRequest;
  try {
    ({ reply, tokenRequest } = await exchangeCode(auth, url, checks));
  } catch (error) {
    const answer = provider.report("Sign-in", error);
    if (answer.kind === "setup") return setupFaultPage(signInPath(flow));
    if (answer.error === "access_denied")
      return failed("It was cancelled, or the provider refused it.", flow.returnUrl);
    if (answer.kind === "user") return failed("The provider needs you to sign in again.", flow.returnUrl);
    const isMalformed = (error as ClientError).code === "OAUTH_INVALID_RESPONSE";
    if (isMalformed) return failed("The provider’s answer failed our checks.", flow.returnUrl);
    return unavailablePage(signInPath(flow));
  }
  if (!reply.refresh_token && settings.apis.length > 0) {
    logger.warn({ kind: "setup", fix: FIXES.refreshToken }, "The provider gave no refresh token");
  }

  // An expected nonce makes the ID token required.
  const claims = reply.claims()!;
  const userInfo = await askUserInfo(auth, reply.access_token, claims);
  // A provider may heed the choice of API only on refresh, so a refusal here is not yet final.
  const entry = toTokenEntry(reply, tokenRequest, { apis: settings.apis, askedAt });
  const data = {
    ...signedInUser(claims, userInfo, settings.groupsClaim),
    userAgent: request.headers.get("user-agent")?.slice(0, 300) ?? "",
    idToken: reply.id_token!,
    refreshToken: reply.refresh_token,
    signInScopes: reply.scope?.split(" "),
    tokens: "refusal" in entry && reply.refresh_token ? {} : { [keyOf(tokenRequest)]: entry },
  };

  // Not revoked: at some providers the old grant and the new are one.
  const replaced = cookies.get(SESSION_COOKIE);
  if (replaced) await sessions.delete({ id: hash(replaced) });
  const sid = typeof claims.sid === "string" ? claims.sid : undefined;
  cookies.set(SESSION_COOKIE, await sessions.create(data, sid), settings.sessionMaxDuration + REMEMBER_END_S);
  if (cookies.get(SIGNED_OUT_COOKIE)) cookies.delete(SIGNED_OUT_COOKIE);
  return redirect(new URL(withBasePath(flow.returnUrl), settings.appUrl));
};
