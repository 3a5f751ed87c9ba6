import type { NextRequest } from "next/server";
import { download } from "@/gateway/download";

export function GET(request: NextRequest): Promise<Response> {
  const status = request.nextUrl.searchParams.get("status") ?? undefined;
  return download(request, "invoices", { path: "/invoices/export", query: { status }, back: "/invoices" });
}
