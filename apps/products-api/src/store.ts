import type { NewProduct, Product, ProductQuery } from "@monoshop/contracts/products";
import { afterCursor, Page, toPage, type Database } from "@monoshop/service";
import { and, desc, eq, gte, inArray, sql, type SQL } from "drizzle-orm";
import { products } from "./schema";

const ROWS_PER_SHORT_SEARCH = 10_000;

function present({ id, name, priceCents, description, createdAt }: typeof products.$inferSelect): Product {
  return { id, name, priceCents, description, createdAt: createdAt.toISOString() };
}

/** Escaped after folding, which can itself turn a character such as ％ into a wildcard. */
function nameContains(text: string): SQL {
  return sql`${products.foldedName} like '%' || regexp_replace(fold(${text}), '[%_\\\\]', '\\\\\\&', 'g') || '%'`;
}

/**
 * The index needs three letters or digits in a row. A search without them reads row by row, so each of its pages goes
 * back only so far. This is the `seq` at which it stops, if the table is that long.
 */
async function endOfShortSearch(db: Database, query: ProductQuery): Promise<number | undefined> {
  if (!query.q || /[\p{L}\p{Nd}]{3}/u.test(query.q.normalize())) return undefined;
  const [row] = await db
    .select({ seq: products.seq })
    .from(products)
    .where(afterCursor(products.seq, query))
    .orderBy(desc(products.seq))
    .offset(ROWS_PER_SHORT_SEARCH - 1)
    .limit(1);
  return row?.seq;
}

/** The busiest query is plain SQL, so that no select is built for each request and no `Date` for each row. */
export async function list(db: Database, query: ProductQuery): Promise<Page<Product>> {
  const words = query.q?.match(/\P{White_Space}+/gu) ?? [];
  const end = await endOfShortSearch(db, query);
  const filter = and(
    ...words.map(nameContains),
    end ? gte(products.seq, end) : undefined,
    query.ids && inArray(products.id, query.ids),
    afterCursor(products.seq, query),
  );
  const { rows } = await db.execute<Product & { seq: string }>(sql`
    select seq, id, name, price_cents as "priceCents", description,
      to_char(created_at at time zone 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"') as "createdAt"
    from products where ${filter ?? sql`true`} order by seq desc limit ${query.limit + 1}`);
  const { items, cursor } = toPage(rows, query, ({ id, name, priceCents, description, createdAt }) => {
    return { id, name, priceCents, description, createdAt };
  });
  return new Page(items, cursor ?? end?.toString());
}

export async function find(db: Database, id: string): Promise<Product | undefined> {
  const [row] = await db.select().from(products).where(eq(products.id, id));
  return row && present(row);
}

export async function create(db: Database, product: NewProduct): Promise<Product> {
  const [row] = await db.insert(products).values(product).returning();
  return present(row!);
}

export async function update(db: Database, id: string, changes: Partial<NewProduct>): Promise<Product | undefined> {
  const [row] = await db.update(products).set(changes).where(eq(products.id, id)).returning();
  return row && present(row);
}

export async function remove(db: Database, id: string): Promise<Product | undefined> {
  const [row] = await db.delete(products).where(eq(products.id, id)).returning();
  return row && present(row);
}
