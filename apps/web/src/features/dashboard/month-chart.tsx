import type { InvoiceSummary } from "@monoshop/contracts/invoices";
import type { ReactNode } from "react";
import { formatMoney } from "@/format";

const MONTHS = 6;
const monthName = new Intl.DateTimeFormat("en-US", { month: "short", timeZone: "UTC" });
const rounded = new Intl.NumberFormat("en-US", { style: "currency", currency: "USD", notation: "compact" });

type Month = InvoiceSummary["byMonth"][number];

/** The API leaves out months with no invoices, and a chart must not. */
function recentMonths(byMonth: Month[]): (Omit<Month, "month"> & { name: string })[] {
  const now = new Date();
  return Array.from({ length: MONTHS }, (_, n) => {
    const start = new Date(Date.UTC(now.getUTCFullYear(), now.getUTCMonth() - (MONTHS - 1) + n));
    const found = byMonth.find(({ month }) => start.toISOString().startsWith(month));
    return { name: monthName.format(start), paidCents: 0, pendingCents: 0, ...found };
  });
}

/** SVG attributes, since the CSP allows no inline styles. It needs no script. */
export function MonthChart({ byMonth }: Pick<InvoiceSummary, "byMonth">): ReactNode {
  const months = recentMonths(byMonth);
  const top = Math.max(1, ...months.map(({ paidCents, pendingCents }) => Number(paidCents) + Number(pendingCents)));
  const share = (cents: number): number => (85 * cents) / top;
  return (
    <ol aria-label="Invoiced by month" className="grid auto-cols-fr grid-flow-col text-center text-xs text-soft">
      {months.map(({ name, paidCents, pendingCents }) => {
        const allCents = Number(paidCents) + Number(pendingCents);
        const [paid, all] = [share(Number(paidCents)), share(allCents)];
        return (
          <li key={name} className="relative grid grid-rows-[1fr_auto] gap-2">
            <svg aria-hidden className="size-full min-h-0 border-b">
              <text x="50%" y={`${96 - all}%`} textAnchor="middle" className="fill-soft">
                {rounded.format(allCents / 100)}
              </text>
              <rect x="25%" width="50%" y={`${100 - all}%`} height={`${all - paid}%`} className="fill-due" />
              <rect x="25%" width="50%" y={`${100 - paid}%`} height={`${paid}%`} className="fill-brand" />
            </svg>
            {name}
            <span className="sr-only">
              : {formatMoney(paidCents)} paid, {formatMoney(pendingCents)} outstanding
            </span>
          </li>
        );
      })}
    </ol>
  );
}
