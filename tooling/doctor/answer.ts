import * as oidc from "openid-client";
import { reasonOf } from "./finding";

/** What the provider said to a trial request. */
export interface Answer {
  /** The OAuth error code, if it gave one. */
  error?: string;
  text: string;
}

export function oauthAnswer(error: string, description?: string | null): Answer {
  return { error, text: description ? `${error} (${description.slice(0, 200)})` : error };
}

export function answerOf(thrown: unknown): Answer {
  if (thrown instanceof oidc.ResponseBodyError) return oauthAnswer(thrown.error, thrown.error_description);
  const isChallenge = thrown instanceof oidc.WWWAuthenticateChallengeError;
  const text = isChallenge ? `status ${thrown.status}` : reasonOf(thrown);
  return { error: isChallenge || text === "status 401" ? "invalid_client" : undefined, text };
}
