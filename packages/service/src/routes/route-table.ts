import type { ProtectOptions } from "@monoshop/api-auth/express";
import type { RequestHandler, Router } from "express";
import { contracts, type Contract } from "./operation";

export type Protect = (rule?: ProtectOptions) => RequestHandler;

/** Fills a plain Express router. Each route starts with `protect(…)` or `allowAnyone`. */
export type RouteTable = (router: Router, protect: Protect) => void;

export interface Route {
  method: string;
  path: string;
  rule: ProtectOptions | "public";
  contract?: Contract;
}

/** Marks a route as public on purpose. */
export const allowAnyone: RequestHandler = (_req, _res, next) => next();

/** The rule behind each middleware that may start a route. */
export const rules = new WeakMap<object, Route["rule"]>([[allowAnyone, "public"]]);

/** Reads the routes back from Express itself, and throws if any could be reached with no rule. */
export function readRoutes(router: Router): Route[] {
  const [param] = Object.keys((router as Router & { params: object }).params);
  if (param) throw new Error(`router.param(${param}) is not allowed in a route table: it runs before the rule`);
  return router.stack.flatMap(({ route, name }) => {
    if (!route) throw new Error(`router.use(${name}) is not allowed in a route table: it could answer with no rule`);
    return [...new Set(route.stack.map((layer) => layer.method))].map((verb) => {
      const method = verb?.toUpperCase() ?? "ALL";
      const handlers = route.stack.filter((layer) => layer.method === verb).map((layer) => layer.handle);
      const rule = handlers[0] && rules.get(handlers[0]);
      if (!rule) throw new Error(`${method} ${route.path} must start with protect(…) or allowAnyone`);
      return {
        method,
        path: route.path,
        rule,
        contract: handlers.map((handler) => contracts.get(handler)).find(Boolean),
      };
    });
  });
}
