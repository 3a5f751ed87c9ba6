import type { Product } from "@monoshop/contracts/products";
import type { ReactNode } from "react";
import { formatMoney, formatName } from "@/format";
import { Notice } from "@/ui/notices";

export function ProductDetails({ product, missing }: { product: Product; missing: string }): ReactNode {
  const facts = {
    Name: formatName(product.name),
    Price: formatMoney(product.priceCents),
    Description: product.description || "None",
  };
  return (
    <>
      <dl className="space-y-4 border-t p-4 text-sm">
        {Object.entries(facts).map(([name, value]) => (
          <div key={name}>
            <dt className="text-soft">{name}</dt>
            <dd className="font-medium wrap-break-word whitespace-pre-line">{value}</dd>
          </div>
        ))}
      </dl>
      <Notice>Changing a product needs {missing}.</Notice>
    </>
  );
}
