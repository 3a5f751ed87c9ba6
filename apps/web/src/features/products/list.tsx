import type { ReactNode } from "react";
import type { Query } from "@/query";
import { Empty, Problem } from "@/ui/notices";
import { PAGE_SIZE, Pager } from "@/ui/pager";
import { getProducts } from "./actions";
import { ProductRows } from "./rows";

export async function ProductList({ query }: { query: Query }): Promise<ReactNode> {
  const { q, cursor } = query;
  const result = await getProducts({ q, cursor, limit: PAGE_SIZE });
  if (!result.ok) return <Problem failure={result} />;
  return (
    <>
      {result.data.length > 0 ? (
        <ProductRows products={result.data} query={query} />
      ) : result.nextCursor ? (
        <Empty>No match so far. Type more letters, or search older products on the next page.</Empty>
      ) : (
        <Empty>
          <p className="wrap-anywhere">{q && !cursor ? `No product matches “${q}”.` : "There are no products here."}</p>
        </Empty>
      )}
      <Pager path="/products" query={query} nextCursor={result.nextCursor} />
    </>
  );
}
