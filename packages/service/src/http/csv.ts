import { stringify, type Options } from "csv-stringify/sync";

/** Each column's heading, and how to get its cell from an item. */
export type Columns<Item> = Record<string, (item: Item) => string | number | null>;

// RFC 4180. A `'` goes before text that a spreadsheet would run as a formula.
const FORMAT: Options = { record_delimiter: "windows", quoted_string: true, escape_formulas: true };

/** CSV for a spreadsheet, one piece for each batch. */
export async function* toCsv<Item>(columns: Columns<Item>, batches: AsyncIterable<Item[]>): AsyncGenerator<string> {
  const cells = Object.values(columns);
  // Without the byte order mark Excel does not read UTF-8. It waits for the first batch, which may fail.
  let head = stringify([Object.keys(columns)], { ...FORMAT, bom: true });
  for await (const batch of batches) {
    const rows = batch.map((item) => cells.map((cell) => cell(item)));
    yield head + stringify(rows, FORMAT);
    head = "";
  }
  if (head) yield head;
}
