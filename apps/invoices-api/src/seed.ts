import type { Caller, Database } from "@monoshop/service";
import { invoices } from "./schema";
import { totalOf } from "./store";

const DAY_MS = 86_400_000;
const INVOICES_PER_READER = 12;
const customers = [
  "Harbour Café",
  "Northfield Studio",
  "The Reading Room",
  "Juniper Hotel",
  "Millpond Bakery",
  "Atelier Nord",
  "Old Quay Florist",
];
const goods = [
  { description: "Enamel mug", unitPriceCents: 1250 },
  { description: "Linen apron", unitPriceCents: 4200 },
  { description: "Glass carafe", unitPriceCents: 3200 },
  { description: "Beeswax candle", unitPriceCents: 1600 },
  { description: "Walnut serving board", unitPriceCents: 5800 },
];

/** Half a year of invoices for each local account that can read them. Only the launcher calls this. */
export async function seed(db: Database, readers: Caller[]): Promise<void> {
  const rows = Array.from({ length: INVOICES_PER_READER * readers.length }, (_, n) => {
    const age = INVOICES_PER_READER - 1 - Math.floor(n / readers.length);
    const createdAt = new Date(Date.now() - (1 + age * 14) * DAY_MS);
    const lines = [n, n + 2].map((m) => ({ ...goods[m % goods.length]!, quantity: 2 + ((m * 7) % 11) }));
    const isPaid = age === 1 || age > 3;
    return {
      ...readers[n % readers.length]!,
      customer: customers[n % customers.length]!,
      lines,
      totalCents: totalOf(lines),
      createdAt,
      ...(isPaid && { status: "paid" as const, paidAt: new Date(createdAt.getTime() + 9 * DAY_MS) }),
    };
  });
  if (rows.length > 0) await db.insert(invoices).values(rows);
}
