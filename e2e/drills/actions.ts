// Calls Server Actions over HTTP, as React does from a page.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "@monoshop/tooling/stack/processes/run";

/** An action's own result. A redirect is a success whose data is the path, and no answer is `unreachable`. */
export type Outcome<Data> = { ok: true; data: Data } | { ok: false; reason: string };

const MANIFEST = join(root, "apps/web/dist/apps/web/.next/server/server-reference-manifest.json");
/** A page that has the action. From any other, Next would forward the call. */
const PAGES = { getProducts: "/dashboard", getInvoices: "/dashboard", createInvoice: "/invoices/new" };
let actions: Record<string, { exportedName: string }> | undefined;

function idOf(name: string): string {
  const known = (actions ??= JSON.parse(readFileSync(MANIFEST, "utf8")).node);
  const id = Object.keys(known).find((key) => known[key].exportedName === name);
  if (!id) throw new Error(`The build has no action named ${name}`);
  return id;
}

/** React's encoding of the arguments `(first, formData)`. */
export function withForm(first: string, fields: Record<string, string>): FormData {
  const body = new FormData();
  for (const [name, value] of Object.entries(fields)) body.append(`_1_${name}`, value);
  body.append("0", JSON.stringify([first, "$K1"]));
  return body;
}

export async function callAction<Data>(
  origin: string,
  cookie: string,
  name: keyof typeof PAGES,
  body: string | FormData = '[{"limit":3}]',
): Promise<Outcome<Data>> {
  // A new connection each time, so that no failure is the client's own race with a closing one.
  const headers = { cookie, "next-action": idOf(name), connection: "close" };
  try {
    const signal = AbortSignal.timeout(20_000);
    const response = await fetch(origin + PAGES[name], { method: "POST", headers, body, redirect: "manual", signal });
    const text = await response.text();
    const path = response.headers.get("x-action-redirect")?.split(";")[0];
    if (path) return { ok: true, data: path as Data };
    const result = /^\w+:(\{"ok":.*)$/m.exec(text)?.[1];
    return result ? JSON.parse(result) : { ok: false, reason: `status ${response.status}` };
  } catch {
    return { ok: false, reason: "unreachable" };
  }
}
