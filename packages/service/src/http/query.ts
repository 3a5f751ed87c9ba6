import { isUtf8 } from "node:buffer";
import { parse, type ParsedUrlQuery } from "node:querystring";
import { badRequest } from "./errors";

/** Express's own parser, except that it refuses the escapes which that one would turn into U+FFFD. */
export function parseQuery(query: string | null): ParsedUrlQuery {
  const escapes = query?.match(/(%[\da-f]{2})+/gi) ?? [];
  if (escapes.some((run) => !isUtf8(Buffer.from(run.replaceAll("%", ""), "hex")))) {
    throw badRequest([{ field: "query", message: "Must be UTF-8" }]);
  }
  return parse(query ?? "");
}
