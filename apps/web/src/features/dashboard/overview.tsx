import type { InvoiceSummary } from "@monoshop/contracts/invoices";
import type { ReactNode } from "react";
import { formatMoney } from "@/format";
import { Problem } from "@/ui/notices";
import { getInvoiceSummary } from "../invoices/actions";
import { MonthChart } from "./month-chart";

export async function Overview(): Promise<ReactNode> {
  const result = await getInvoiceSummary();
  if (!result.ok) return <Problem failure={result} />;
  const { byStatus, byMonth } = result.data;
  return (
    <div className="grid grid-rows-[auto_1fr] gap-6 border-t p-4 sm:grid-cols-[14rem_1fr] sm:grid-rows-1">
      <dl className="grid grid-cols-2 content-around gap-4 sm:grid-cols-1">
        <Total name="Outstanding" swatch="bg-due" {...byStatus.pending} />
        <Total name="Paid" swatch="bg-brand" {...byStatus.paid} />
      </dl>
      <MonthChart byMonth={byMonth} />
    </div>
  );
}

type Props = InvoiceSummary["byStatus"]["paid"] & { name: string; swatch: string };

function Total({ name, swatch, count, totalCents }: Props): ReactNode {
  const sum = formatMoney(totalCents);
  const size = sum.length > 12 ? "text-sm/7 sm:text-base/8" : "text-xl sm:text-2xl";
  return (
    <div className="min-w-0 text-sm text-soft">
      <dt className="flex items-center gap-2">
        <span className={`size-2.5 rounded-sm ${swatch}`} />
        {name}
      </dt>
      <dd className={`font-semibold tracking-tight wrap-anywhere text-ink tabular-nums ${size}`}>{sum}</dd>
      <dd>{count === 1 ? "1 invoice" : `${count} invoices`}</dd>
    </div>
  );
}
