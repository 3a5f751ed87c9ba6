import type { PageQuery } from "@monoshop/contracts/fields";
import { lt, type Column, type SQL } from "drizzle-orm";

/** A list reply: the items are the body, and the cursor goes into the `Link` header. */
export class Page<Item> {
  constructor(
    readonly items: Item[],
    readonly cursor?: string,
  ) {}
}

/** Keyset paging, newest first: a deep page costs what the first does, and inserts shift nothing. */
export function afterCursor(seq: Column, { cursor }: PageQuery): SQL | undefined {
  return cursor === undefined ? undefined : lt(seq, Number(cursor));
}

/** Select `limit + 1` rows: the spare one shows that there is a next page. */
export function toPage<Row extends { seq: number | string }, Item>(
  rows: Row[],
  { limit }: PageQuery,
  present: (row: Row) => Item,
): Page<Item> {
  return new Page(rows.slice(0, limit).map(present), rows.length > limit ? String(rows[limit - 1]?.seq) : undefined);
}
