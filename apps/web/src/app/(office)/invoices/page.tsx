import Link from "next/link";
import type { ReactNode } from "react";
import { ExportLink } from "@/features/invoices/export-link";
import { OwnerSwitch, StatusFilter } from "@/features/invoices/filters";
import { InvoiceList } from "@/features/invoices/list";
import { LIST_PARAMS } from "@/features/invoices/rows";
import { Allowed } from "@/features/session/allowed";
import { readQuery, type PageProps } from "@/query";
import { PageHeader } from "@/ui/page-header";
import { LIST_HEIGHT, Panel } from "@/ui/panel";

export const metadata = { title: "Invoices" };

export default async function Invoices(props: PageProps): Promise<ReactNode> {
  const query = await readQuery(props, ...LIST_PARAMS);
  return (
    <>
      <PageHeader title="Invoices">
        <Allowed api="invoices" scope="write:invoices" label="New invoice">
          <Link href="/invoices/new" className="button primary">
            New invoice
          </Link>
        </Allowed>
      </PageHeader>
      <div className="flex flex-wrap items-center justify-between gap-3">
        <ExportLink query={query} />
        <OwnerSwitch query={query} />
      </div>
      <Panel
        title={query.owner === "everyone" ? "Everyone’s invoices" : "Your invoices"}
        height={LIST_HEIGHT}
        action={<StatusFilter query={query} />}
      >
        <InvoiceList query={query} />
      </Panel>
    </>
  );
}
