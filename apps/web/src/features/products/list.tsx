import type { ReactNode } from "react";
import type { Query } from "@/query";
import { Empty, Problem } from "@/ui/notices";
import { PAGE_SIZE, Pager } from "@/ui/pager";
import { getProducts } from "./actions";
import { ProductRows } from "./rows";

export async function ProductList({ query }: { query: Query }): Promise<ReactNode> {
  const result = await getProducts({ ...query, limit: PAGE_SIZE });
  if (!result.ok) return <Problem failure={result} />;
  if (result.data.length === 0 && !result.nextCursor)
    return <Empty>{query.q ? `No product matches “${query.q}”.` : "There are no products here."}</Empty>;
  return (
    <>
      {result.data.length > 0 ? (
        <ProductRows products={result.data} />
      ) : (
        <Empty>No match so far. Type more letters, or search older products on the next page.</Empty>
      )}
      <Pager path="/products" query={query} nextCursor={result.nextCursor} />
    </>
  );
}
