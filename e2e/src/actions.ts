// Calls a Server Action the way a plain HTTP client could, with no page in the way.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "@monoshop/tooling/stack/processes/run";
import type { APIRequestContext, APIResponse } from "@playwright/test";

export function actionId(name: string): string {
  const manifest = join(root, "apps/web/dist/apps/web/.next/server/server-reference-manifest.json");
  const actions = JSON.parse(readFileSync(manifest, "utf8")).node as Record<string, { exportedName: string }>;
  const id = Object.keys(actions).find((key) => actions[key]?.exportedName === name);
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
