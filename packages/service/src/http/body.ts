import { promisify } from "node:util";
import express, { type Request, type Response } from "express";
import { badRequest, HttpError } from "./errors";

const LIMIT_KB = 100;

const parseJson = promisify(express.json({ limit: LIMIT_KB * 1024 }));

/** No body counts as `{}`, so that the reply names each missing field. */
export async function readJson(req: Request, res: Response): Promise<unknown> {
  if (req.is("json") === false && req.get("content-length") !== "0") {
    throw new HttpError(415, "send the body with Content-Type: application/json");
  }
  await parseJson(req, res).catch((error: { status?: number }) => {
    if (error.status === 400) throw badRequest([{ field: "body", message: "Must be a valid JSON object" }]);
    if (error.status === 413) throw new HttpError(413, `the body is larger than ${LIMIT_KB} KB`);
    if (error.status === 415) throw new HttpError(415, "the body's charset or encoding is not supported");
    throw error;
  });
  return req.body ?? {};
}
