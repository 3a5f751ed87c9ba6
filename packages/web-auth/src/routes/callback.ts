import * as oidc from "openid-client";
import { REMEMBER_END_S, SESSION_COOKIE, SIGNED_OUT_COOKIE } from "../cookies";
import { within } from "../deadline";
import { takeFlow } from "../flows";
import { tokenParameters } from "../parameters";
import { signInPath, withBasePath } from "../paths";
import { oauthErrorOf } from "../provider";
import { hash } from "../sessions";
import { toTokenEntry, keyOf } from "../token-entry";
import { NO_API } from "../tokens";
import { toUser } from "../user";
import { page, redirect, unavailablePage, type Route } from "./replies";

const USERINFO_WAIT_MS = 2000;

const failed = (text: string, returnUrl?: string): Response =>
  page(400, { title: "Sign-in did not finish", text, action: { label: "Try again", href: signInPath({ returnUrl }) } });

/** The only place where a session is created. */
export const callback: Route = async ({ settings, provider, sessions, sealer, request, url, cookies }) => {
  const state = url.searchParams.get("state") ?? "";
  const flow = await takeFlow(sealer, cookies, state);
  if (!flow) return failed("This link was already used, is too old, or was started in another browser.");

  const tokenRequest = { api: settings.apis[0] ?? NO_API };
  const checks = {
    expectedState: state,
    expectedNonce: flow.nonce,
    pkceCodeVerifier: flow.verifier,
    maxAge: flow.maxAge,
  };
  const askedAt = Date.now();
  let config, reply;
  try {
    config = await provider.config();
    const exchange = oidc.authorizationCodeGrant(config, url, checks, tokenParameters(settings, tokenRequest));
    reply = await within(settings.responseTimeout, exchange);
  } catch (error) {
    const errorCode = oauthErrorOf(error);
    if (errorCode === "access_denied") return failed("It was cancelled, or the provider refused it.", flow.returnUrl);
    provider.unavailable("Sign-in", error);
    if (errorCode) return failed(`The provider answered “${errorCode.slice(0, 60)}”.`, flow.returnUrl);
    const failedValidation = /^OAUTH_(INVALID_RESPONSE|JWT_)/.test(String((error as oidc.ClientError).code));
    if (failedValidation) return failed("The provider’s answer failed our checks.", flow.returnUrl);
    return unavailablePage(signInPath(flow));
  }

  // An expected nonce makes the ID token required.
  const claims = reply.claims()!;
  // Some providers keep the name for UserInfo, and some refuse an API's token there. Neither stops a sign-in.
  const profile = claims.name
    ? undefined
    : await within(USERINFO_WAIT_MS, oidc.fetchUserInfo(config, reply.access_token, claims.sub)).catch(() => undefined);
  // A provider may heed the choice of API only on refresh, so a refusal here is not yet final.
  const entry = toTokenEntry(reply, tokenRequest, { apis: settings.apis, askedAt });
  const data = {
    user: toUser(claims, profile),
    userAgent: request.headers.get("user-agent")?.slice(0, 300) ?? "",
    idToken: reply.id_token!,
    refreshToken: reply.refresh_token,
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
