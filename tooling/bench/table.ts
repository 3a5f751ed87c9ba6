/** Prints Markdown, so that a result can go into the docs as it is. */
export function printTable(title: string, rows: Record<string, unknown>[]): void {
  const headings = Object.keys(rows[0] ?? {});
  const body = rows.map((row) => headings.map((heading) => String(row[heading] ?? "")));
  const widths = headings.map((heading, column) => Math.max(heading.length, ...body.map((row) => row[column]!.length)));
  const lines = [headings, widths.map((width) => "-".repeat(width)), ...body].map(
    (cells) => `| ${cells.map((cell, column) => cell.padEnd(widths[column]!)).join(" | ")} |`,
  );
  console.log(`\n${title}\n\n${lines.join("\n")}`);
}

export function whole(value: number): string {
  return Math.round(value).toLocaleString("en-US");
}
