import { protectApi, type MonoCloudBackendNodeClient } from "@monoshop/api-auth/express";
import { takeProtocolToken } from "@monoshop/api-auth/websocket";
import type { RequestHandler } from "express";
import { z } from "zod";
import type { RateLimit } from "../http/rate-limit";
import { isHandshake } from "../live/upgrade";
import { callerOf } from "./caller";
import { rules, type Protect } from "./route-table";

// Ownership needs a name that Postgres can store and index. OpenID Connect Core, section 2, sets the length.
const name = z.string().regex(/^[^\0\p{Surrogate}]{1,255}$/u);
// A client that acts for itself may have no `sub`.
const claimsSchema = z.union([z.object({ sub: name }), z.object({ sub: z.undefined().optional(), client_id: name })]);

/** api-auth's `protect`, which also limits each caller's rate and records each rule for the start-up check. */
export function createProtect(validator: MonoCloudBackendNodeClient, limit?: RateLimit): Protect {
  const guard = protectApi(validator, {
    claimsSchema,
    tokenResolver: (req) => (isHandshake(req) ? takeProtocolToken(req) : undefined),
  });
  return (rule = {}) => {
    const check = guard(rule);
    // Counted after the check, so that nobody can use up the share of a subject that they only claim to be.
    const middleware: RequestHandler = limit
      ? (req, res, next) => check(req, res, () => void limit(callerOf(req)).then(() => next(), next))
      : check;
    rules.set(middleware, rule);
    return middleware;
  };
}
