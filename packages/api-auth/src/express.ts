import type { NextFunction, Request, RequestHandler, Response } from "express";
import { createGuard, type Adapter, type GuardArguments, type Outcome } from "./guard";
import type { ClaimsOf } from "./guard-options";
import { headerOf, peerCertificateOf } from "./node-request";
import { isPending } from "./pending";
import type { Logger, Rule } from "./types";

export * from "./index";

/** Pass the type of your `claimsSchema` to have it type `claims`. */
export type AuthenticatedExpressRequest<Schema = undefined> = Request & { claims: ClaimsOf<Schema> };

const adapter: Adapter<Request> = {
  header: headerOf,
  certificate: peerCertificateOf,
  target: (req) => ({ method: req.method, origin: `${req.protocol}://${req.host}`, path: req.originalUrl }),
  // pino-http and its like put a logger here that knows the request's id.
  logger: (req) => (req as { log?: Logger }).log,
};

/** Call it once. Each `protect(rule)` is then middleware that sets `req.claims` or refuses the request. */
export function protectApi(...args: GuardArguments<Request>): (rule?: Rule) => RequestHandler {
  const guard = createGuard(adapter, args);
  return (rule) => {
    const check = guard(rule);
    return (req, res, next) => {
      const outcome = check(req);
      if (isPending(outcome)) return outcome.then((awaited) => act(awaited, req, res, next));
      return act(outcome, req, res, next);
    };
  };
}

function act(outcome: Outcome, req: Request, res: Response, next: NextFunction): void {
  if (outcome.refusal) {
    res.status(outcome.refusal.status).set(outcome.refusal.headers).json(outcome.refusal.body);
  } else {
    (req as AuthenticatedExpressRequest).claims = outcome.claims;
    next();
  }
}
