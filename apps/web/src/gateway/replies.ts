// Turns whatever came of a call into a result that a page can show.
import "server-only";
import type { Api } from "@monoshop/config";
import { errorReply } from "@monoshop/contracts/fields";
import { isAuthError } from "@monoshop/web-auth";
import type { z } from "zod";
import { log } from "../log";
import { fail, invalid, type Failure, type Result } from "./result";

export async function readReply<Data>(api: Api, response: Response, schema: z.ZodType<Data>): Promise<Result<Data>> {
  const json: unknown = await response.json().catch(() => undefined);
  if (!response.ok) return explainStatus(api, response, json);

  const { data, error } = schema.safeParse(json);
  if (error) {
    log("warn", `The ${api.name} API broke its contract`, { at: error.issues[0]?.path.join(".") });
    return fail("unavailable", `The ${api.name} API sent a reply that could not be read.`);
  }
  const nextCursor = /[?&]cursor=([\w-]+)[^>]*>; rel="next"/.exec(response.headers.get("link") ?? "")?.[1];
  return { ok: true, data, ...(nextCursor && { nextCursor }) };
}

function explainStatus({ name }: Api, { status }: Response, json: unknown): Failure {
  switch (status) {
    case 400:
      return invalid(errorReply.safeParse(json).data?.errors ?? []);
    case 401:
      // Not "signed out": the token is brand new, so signing in again would only loop.
      return fail("unavailable", `The ${name} API does not accept this app’s tokens. Check its audience and issuer.`);
    case 403:
      return fail("forbidden", `The ${name} API does not allow your account to do this.`);
    case 404:
      return fail("not_found", "This does not exist, or is not yours.");
    case 413:
      return fail("invalid", "This is too large to save.");
    case 422:
      return fail(
        "invalid",
        "This form was already saved with other contents. Look in the list before you start again.",
      );
    case 429:
      return fail("unavailable", `The ${name} API has had too many requests from you. Wait a minute.`);
    default:
      return fail("unavailable", `The ${name} API is not answering.`);
  }
}

/** Anything but a missing token is a bug, or one of Next's own signals, and is thrown on. */
export function explainError(name: string, error: unknown): Failure {
  if (isAuthError(error, "signed_out")) return fail("signed_out", "Your session has ended.");
  if (isAuthError(error, "not_granted")) return fail("forbidden", `Your account has no access to ${name}.`);
  if (isAuthError(error, "unavailable")) return fail("unavailable", `${error.message}. You are still signed in.`);
  if (isAuthError(error, "wrong_token")) {
    return fail("unavailable", `The provider sent the wrong token for ${name}, so it was not used.`);
  }
  if (isAuthError(error, "misconfigured")) {
    log("warn", `No token for ${name}`, { reason: error.message });
    return fail("unavailable", `A fault in this app’s set-up keeps it from ${name}. The server’s log names the fix.`);
  }
  throw error;
}

/** Runs something that needs the session, and returns its failure in place of throwing it. */
export async function attempt<Data>(name: string, work: () => Promise<Data>): Promise<Result<Data>> {
  try {
    return { ok: true, data: await work() };
  } catch (error) {
    return explainError(name, error);
  }
}
