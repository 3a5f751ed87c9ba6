import type { Invoice, InvoiceFilter } from "@monoshop/contracts/invoices";
import { Download, inBatches, toCsv, type Columns, type Database } from "@monoshop/service";
import { list, type Owner } from "./store";

/** Spreadsheets take `2026-03-01 09:30:00` for a time, and the same with `T` and `Z` for text. */
const asTime = (iso: string): string => iso.slice(0, 19).replace("T", " ");

const columns: Columns<Invoice> = {
  Number: ({ number }) => number,
  Customer: ({ customer }) => customer,
  Status: ({ status }) => status,
  "Total (USD)": ({ totalCents }) => (totalCents / 100).toFixed(2),
  "Created (UTC)": ({ createdAt }) => asTime(createdAt),
  "Paid (UTC)": ({ paidAt }) => paidAt && asTime(paidAt),
  "Issued by": ({ issuedBy }) => issuedBy,
};

export function invoicesAsCsv(db: Database, owner: Owner, filter: InvoiceFilter): Download {
  const batches = inBatches((page) => list(db, owner, { ...filter, ...page }));
  return new Download("invoices.csv", toCsv(columns, batches));
}
