import { withBasePath } from "@monoshop/web-auth/paths";
import type { ReactNode } from "react";
import { withQuery, type Query } from "@/query";

/** Not a `<Link>`, which would prefetch the file. No `download` either, which would hide a page that explains a failure. */
export function ExportLink({ query: { status } }: { query: Query }): ReactNode {
  return (
    <a href={withBasePath(withQuery("/invoices/export", { status }))} className="button">
      Download mine as CSV
    </a>
  );
}
