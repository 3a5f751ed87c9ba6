import { IncomingMessage, ServerResponse } from "node:http";
import express, { type Express } from "express";

/** Options for `createServer`, to go with `keepPrototypes`. */
export const messageClasses = {
  IncomingMessage: class extends IncomingMessage {},
  ServerResponse: class extends ServerResponse {} as typeof ServerResponse,
};

/**
 * Express swaps the prototype of each request and response, after which V8 is slow with every property of theirs.
 * Here they are born with the prototypes that it wants, so the swap does nothing. Call it before adding middleware.
 * It leans on how Express works inside, and stays for what it gains: see docs/performance.md.
 */
export function keepPrototypes(app: Express): Express {
  app.request = Object.setPrototypeOf(messageClasses.IncomingMessage.prototype, express.request);
  app.response = Object.setPrototypeOf(messageClasses.ServerResponse.prototype, express.response);
  // Express keeps this on the prototypes, which all apps in the process now share.
  return app.use((req, res, next) => {
    req.app = res.app = app;
    next();
  });
}
