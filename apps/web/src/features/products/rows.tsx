import type { Product } from "@monoshop/contracts/products";
import Link from "next/link";
import type { ReactNode } from "react";
import { formatMoney, formatName } from "@/format";
import { withQuery, type Query } from "@/query";
import { Picture } from "./picture";

export function ProductRows({ products, query = {} }: { products: Product[]; query?: Query }): ReactNode {
  return (
    <ul>
      {products.map(({ id, name, description, priceCents }) => (
        <li key={id} className="row relative hover:bg-well/50">
          <Picture name={name} />
          <div className="min-w-0 grow">
            <Link href={withQuery(`/products/${id}`, query)} prefetch={false} className="row-link">
              {formatName(name)}
            </Link>
            <p className="truncate text-soft">{description}</p>
          </div>
          <span className="tabular-nums">{formatMoney(priceCents)}</span>
        </li>
      ))}
    </ul>
  );
}
