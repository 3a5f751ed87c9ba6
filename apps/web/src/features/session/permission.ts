import type { ApiName } from "@monoshop/config";
import { isUserInGroup } from "@monoshop/web-auth";
import { accessTo } from "@/gateway/access";
import { apiNamed } from "@/settings";

export interface Permission {
  api: ApiName;
  scope: string;
  group?: string;
}

/** What this account lacks, such as "the admin group". It is a courtesy: the API is the judge, also when in doubt. */
export async function missingPermission({ api, scope, group }: Permission): Promise<string | undefined> {
  const access = await accessTo(apiNamed(api));
  if (!access.ok && access.reason !== "forbidden") return undefined;
  // Entra puts the API's URI in front of each scope.
  const hasScope = access.ok && access.data.scopes.some((held) => `/${held}`.endsWith(`/${scope}`));
  if (!hasScope) return `the ${scope} scope`;
  return group && !(await isUserInGroup([group])) ? `the ${group} group` : undefined;
}
