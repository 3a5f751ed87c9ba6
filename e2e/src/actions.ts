// Calls a Server Action the way a plain HTTP client could, with no page in the way.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "@monoshop/tooling/stack/processes/run";
import type { APIRequestContext, APIResponse } from "@playwright/test";

const MANIFEST = join(root, "apps/web/dist/apps/web/.next/server/server-reference-manifest.json");
let actions: [string, { exportedName: string }][] | undefined;

export function actionId(name: string): string {
  actions ??= Object.entries(JSON.parse(readFileSync(MANIFEST, "utf8")).node);
  const id = actions.find(([, { exportedName }]) => exportedName === name)?.[0];
  if (!id) throw new Error(`The build has no action named ${name}`);
  return id;
}

export function callAction(
  client: APIRequestContext,
  id: string,
  { url = "/dashboard", args = [] as unknown[], headers = {} } = {},
): Promise<APIResponse> {
  return client.post(url, { headers: { "next-action": id, ...headers }, data: JSON.stringify(args) });
}
