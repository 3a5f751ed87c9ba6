import { fieldErrors } from "@monoshop/contracts/fields";
import type { RequestHandler } from "express";
import type { z } from "zod";
import { Page } from "../database/paging";
import type { Database } from "../database/postgres";
import { readJson } from "../http/body";
import { sendDownload, type Download } from "../http/download";
import { badRequest, HttpError } from "../http/errors";
import { callerOf, type Caller } from "./caller";

/** What a handler takes and gives. It is enforced here, and published in the OpenAPI document. */
export interface Contract {
  summary: string;
  params?: z.ZodObject;
  query?: z.ZodObject;
  headers?: z.ZodObject;
  body?: z.ZodType;
  reply?: z.ZodType;
  /** In place of `reply`: the media type of the `Download` that the handler returns. */
  file?: string;
  status?: number;
  /** Replies beyond those that follow from the rule and the schemas. */
  errors?: Record<number, string>;
}

type Input<C extends Contract> = { [Part in "params" | "query" | "headers" | "body"]: z.output<C[Part]> };
type Reply<C extends Contract> = C["file"] extends string
  ? Download
  : C["reply"] extends z.ZodArray<infer Item>
    ? Page<z.output<Item>>
    : C["reply"] extends z.ZodType
      ? z.output<C["reply"]>
      : void;

export const contracts = new WeakMap<object, Contract>();

/** Makes an Express handler that checks its input. It runs after `protect`, so a stranger's body is never read. */
export function operation<const C extends Contract>(
  contract: C,
  handle: (input: Input<C> & { db: Database; caller: Caller }) => Promise<Reply<C>>,
): RequestHandler {
  const handler: RequestHandler = async (req, res) => {
    const params = contract.params?.safeParse(req.params);
    // An id of the wrong shape names nothing, like any other unknown id.
    if (params?.error) throw new HttpError(404, "not found");
    const query = contract.query?.safeParse(req.query);
    const headers = contract.headers?.safeParse(req.headers);
    const body = contract.body?.safeParse(await readJson(req, res));
    const errors = [query, headers, body].flatMap((part) => (part?.error ? fieldErrors(part.error) : []));
    if (errors.length > 0) throw badRequest(errors);

    const reply: unknown = await handle({
      params: params?.data,
      query: query?.data,
      headers: headers?.data,
      body: body?.data,
      db: req.app.locals.db,
      // A public route has no caller.
      caller: "claims" in req ? callerOf(req) : undefined,
    } as Parameters<typeof handle>[0]);

    res.status(contract.status ?? 200);
    if (contract.file) return sendDownload(res, contract.file, reply as Download);
    if (reply instanceof Page && reply.cursor) {
      const next = new URLSearchParams({ ...(query?.data as Record<string, string>), cursor: reply.cursor });
      // Only a query, so it is right under any path prefix and owes nothing to the Host header.
      res.links({ next: `?${next}` });
    }
    if (reply === undefined) res.end();
    else res.json(reply instanceof Page ? reply.items : reply);
  };
  contracts.set(handler, contract);
  return handler;
}
