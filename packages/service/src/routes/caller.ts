import type { AuthenticatedExpressRequest } from "@monoshop/api-auth/express";
import type { Request } from "express";

/** A subject is unique only within its issuer, and a client may have a user's name. Ownership takes all three. */
export interface Caller {
  issuer: string;
  subject: string;
  /** The caller is a client that acts for itself. Without this, it is a user. */
  subjectIsClient?: boolean;
}

export function callerOf(req: Request): Caller {
  const { iss, client_id, sub = client_id } = (req as AuthenticatedExpressRequest).claims;
  const caller = { issuer: iss, subject: sub as string };
  // A client's own JWT has its id as `sub` (RFC 9068, section 2.2), and its opaque token may have no `sub`.
  return sub === client_id ? { ...caller, subjectIsClient: true } : caller;
}

/** One string for each caller. An issuer is a URL, so no user's key starts as a client's does. */
export function keyOf({ issuer, subject, subjectIsClient }: Caller): string {
  return `${subjectIsClient ? "client " : ""}${issuer} ${subject}`;
}
