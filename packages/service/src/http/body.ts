import { isUtf8 } from "node:buffer";
import { promisify } from "node:util";
import express, { type Request, type Response } from "express";
import { badRequest, HttpError } from "./errors";

const LIMIT_KB = 100;
const LIMIT = LIMIT_KB * 1024;

const tooLarge = (): HttpError => new HttpError(413, `the body is larger than ${LIMIT_KB} KB`);

const parseJson = promisify(
  express.json({
    limit: LIMIT,
    // The parser would put U+FFFD for each bad byte, and the text would be stored damaged.
    verify(_req, _res, bytes, charset) {
      if (!/^utf-(16|32)/.test(charset) && !isUtf8(bytes)) throw new Error("Not UTF-8");
    },
  }),
);

/** No body counts as `{}`, so that the reply names each missing field. */
export async function readJson(req: Request, res: Response): Promise<unknown> {
  if (req.is("json") === false && req.get("content-length") !== "0") {
    throw new HttpError(415, "send the body with Content-Type: application/json");
  }
  // The parser has the same limit, but reports it only when the whole body has arrived.
  if (Number(req.get("content-length")) > LIMIT) throw tooLarge();
  await Promise.race([parseJson(req, res).catch(explain), rejectPastLimit(req)]);
  return req.body ?? {};
}

/** For a body in chunks, which announces no length. */
function rejectPastLimit(req: Request): Promise<never> {
  let received = 0;
  return new Promise((_resolve, reject) => {
    req.on("data", function count(chunk: Buffer) {
      received += chunk.length;
      if (received <= LIMIT) return;
      req.off("data", count);
      reject(tooLarge());
    });
  });
}

function explain(error: { status?: number; type?: string }): never {
  if (error.type === "entity.verify.failed") throw badRequest([{ field: "body", message: "Must be UTF-8" }]);
  if (error.status === 400) throw badRequest([{ field: "body", message: "Must be a valid JSON object" }]);
  if (error.status === 413) throw tooLarge();
  if (error.status === 415) throw new HttpError(415, "the body's charset or encoding is not supported");
  throw error;
}
