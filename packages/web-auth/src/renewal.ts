// Every API's token comes from one refresh token, which works once. Sending it twice makes a strict
// provider revoke the whole grant, so all that spends it goes through this file.
import { setTimeout as sleep } from "node:timers/promises";
import { after } from "next/server";
import * as oidc from "openid-client";
import type { Auth } from "./auth";
import { GRANT_TIMEOUT_FACTOR } from "./discovery";
import { AuthError } from "./errors";
import { tokenParameters } from "./parameters";
import { oauthErrorOf } from "./provider";
import type { Session, SessionData } from "./sessions";
import { toTokenEntry, keyOf, refusalEntry, type TokenRequest } from "./token-entry";
import { toUser } from "./user";

const SAVE_RETRY_MS = 60_000;
const NOT_GRANTED = ["invalid_scope", "invalid_target", "access_denied", "consent_required"];

/** Returns the session's data, with a newer entry for `request` than the caller has seen. */
export function renew(auth: Auth, { id, data }: Session, request: TokenRequest): Promise<SessionData> {
  const seenAt = data.tokens[keyOf(request)]?.askedAt;
  const key = `${id} ${seenAt} ${keyOf(request)}`;
  const renewal =
    auth.renewals.get(key) ?? renewLocked(auth, id, request, seenAt).finally(() => auth.renewals.delete(key));
  auth.renewals.set(key, renewal);
  finishBeforeExit(renewal);
  return renewal;
}

/** A refresh can outlive its request. On SIGTERM Next waits only for requests, and for what `after` was given. */
function finishBeforeExit(renewal: Promise<unknown>): void {
  try {
    after(renewal.catch(() => {}));
  } catch {
    // Outside a request there is no server to hold back, and the refresh is under way regardless.
  }
}

async function renewLocked(auth: Auth, id: string, request: TokenRequest, seenAt?: number): Promise<SessionData> {
  const unlock = await auth.sessions.lock(id, GRANT_TIMEOUT_FACTOR * auth.settings.responseTimeout);
  try {
    // Read again: whoever held the lock has spent the refresh token that we knew, perhaps on this very token.
    const [session] = await auth.sessions.find({ id });
    if (!session) throw new AuthError("signed_out", "The session has ended");
    const stored = session.data.tokens[keyOf(request)];
    if (stored && stored.askedAt !== seenAt && Date.now() < stored.renewAt) return session.data;

    await refresh(auth, session, request);
    if (await saveWithRetry(auth, session)) return session.data;
    await auth.provider.revoke([session.data.refreshToken]);
    throw new AuthError("signed_out", "The session has ended");
  } finally {
    await unlock();
  }
}

/** Makes the grant and writes its outcome into `session.data`. What the reply leaves out stays as it was. */
async function refresh(auth: Auth, session: Session, request: TokenRequest): Promise<void> {
  const { settings, provider, logger } = auth;
  const { data } = session;
  const key = keyOf(request);
  const earlier = data.tokens[key];
  if (!data.refreshToken) {
    const reason = "The provider gave no refresh token: allow offline_access for this client";
    if (earlier && "expiresAt" in earlier && earlier.renewAt <= Date.now()) return end(auth, session, reason);
    throw new AuthError("not_granted", reason);
  }

  const config = await provider.config();
  const askedAt = Date.now();
  let reply;
  try {
    reply = await oidc.refreshTokenGrant(config, data.refreshToken, tokenParameters(settings, request));
  } catch (error) {
    const errorCode = oauthErrorOf(error) ?? "";
    if (errorCode === "invalid_grant") return end(auth, session, "The provider has withdrawn the grant");
    if (!NOT_GRANTED.includes(errorCode)) throw provider.unavailable("Refresh", error);
    data.tokens[key] = refusalEntry("not_granted", `The provider answered ${errorCode} for ${key}`, askedAt);
    return;
  }

  const claims = reply.claims();
  // OpenID Connect Core section 12.2, which openid-client leaves to us.
  if (claims && claims.sub !== data.user.sub) return end(auth, session, "The provider answered for another user");
  if (claims) data.user = toUser(claims, data.user);
  data.idToken = reply.id_token ?? data.idToken;
  data.refreshToken = reply.refresh_token ?? data.refreshToken;
  const entry = (data.tokens[key] = toTokenEntry(reply, request, { apis: settings.apis, askedAt, earlier }));
  if ("refusal" in entry && entry.refusal === "wrong_token") logger.warn({}, entry.reason);
}

async function end({ sessions, logger }: Auth, { id }: Session, reason: string): Promise<never> {
  logger.warn({ reason }, "A session has ended");
  await sessions.delete({ id });
  throw new AuthError("signed_out", reason);
}

/** The new refresh token exists only in this process, so a short database outage must not lose it. */
async function saveWithRetry({ sessions }: Auth, session: Session): Promise<boolean> {
  const deadline = Date.now() + SAVE_RETRY_MS;
  for (;;) {
    try {
      return await sessions.save(session);
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await sleep(500);
    }
  }
}
