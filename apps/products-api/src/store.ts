import type { NewProduct, Product, ProductQuery } from "@monoshop/contracts/products";
import { afterCursor, toPage, type Database, type Page } from "@monoshop/service";
import { and, eq, inArray, sql, type SQL } from "drizzle-orm";
import { products } from "./schema";

function present({ id, name, priceCents, description, createdAt }: typeof products.$inferSelect): Product {
  return { id, name, priceCents, description, createdAt: createdAt.toISOString() };
}

/** Escaped after folding, which can itself turn a character such as ％ into a wildcard. */
function nameContains(text: string): SQL {
  return sql`${products.foldedName} like '%' || regexp_replace(fold(${text}), '[%_\\\\]', '\\\\\\&', 'g') || '%'`;
}

/** The busiest query is plain SQL, so that no select is built for each request and no `Date` for each row. */
export async function list(db: Database, query: ProductQuery): Promise<Page<Product>> {
  const filter = and(
    query.q ? nameContains(query.q) : undefined,
    query.ids && inArray(products.id, query.ids),
    afterCursor(products.seq, query),
  );
  const { rows } = await db.execute<Product & { seq: string }>(sql`
    select seq, id, name, price_cents as "priceCents", description,
      to_char(created_at at time zone 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"') as "createdAt"
    from products where ${filter ?? sql`true`} order by seq desc limit ${query.limit + 1}`);
  return toPage(rows, query, ({ id, name, priceCents, description, createdAt }) => {
    return { id, name, priceCents, description, createdAt };
  });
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
