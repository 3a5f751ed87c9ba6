import type { Invoice } from "@monoshop/contracts/invoices";
import type { ReactNode } from "react";
import { formatMoney, formatName } from "@/format";

/** On a phone four columns leave no room for words, so each item takes a line above its figures. */
export function LineTable({ lines, totalCents }: Pick<Invoice, "lines" | "totalCents">): ReactNode {
  const row = "border-t max-sm:flex max-sm:flex-wrap max-sm:gap-1 max-sm:py-3";
  return (
    <table className="w-full text-right tabular-nums [&_tr>*+*]:whitespace-nowrap [&_tr>:first-child]:text-left sm:[&_tr>*]:py-3 sm:[&_tr>*+*]:pl-6">
      <thead className="text-soft max-sm:sr-only [&_th]:font-normal">
        <tr>
          <th>Item</th>
          <th>Qty</th>
          <th>Price</th>
          <th>Amount</th>
        </tr>
      </thead>
      <tbody>
        {lines.map(({ description, quantity, unitPriceCents }, n) => (
          <tr key={n} className={row}>
            <td className="wrap-anywhere max-sm:w-full">{formatName(description)}</td>
            <td className="max-sm:text-soft max-sm:after:content-['_×']">{quantity.toLocaleString("en-US")}</td>
            <td className="max-sm:text-soft">{formatMoney(unitPriceCents)}</td>
            <td className="grow">{formatMoney(quantity * unitPriceCents)}</td>
          </tr>
        ))}
        <tr className={`${row} text-base font-semibold`}>
          <th scope="row" colSpan={3}>
            Total
          </th>
          <td className="grow">{formatMoney(totalCents)}</td>
        </tr>
      </tbody>
    </table>
  );
}
