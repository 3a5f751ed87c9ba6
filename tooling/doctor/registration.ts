import type { Settings } from "@monoshop/web-auth/settings";
import type { Plan } from "../stack/settings/plan";

export function registration({ apis }: Plan, { appUrl, postLogoutRedirectUri, scopes }: Settings): string[] {
  const rows = [
    ["Client", "confidential; authorization_code with PKCE, and refresh_token"],
    ["Redirect URL", `${appUrl}/api/auth/callback`],
    ["After sign-out", new URL(postLogoutRedirectUri, appUrl).href],
    ["Back-channel logout", `${appUrl}/api/auth/backchannel-logout (optional)`],
    ["Scopes", scopes.join(" ")],
    ...apis.map(({ name, audience, resource, scopes }) => [
      `API ${name}`,
      `audience ${audience}${resource === audience ? "" : `, requested as ${resource}`}; scopes ${scopes.join(" ")}`,
    ]),
  ];
  return rows.map(([name, value]) => `  ${name!.padEnd(20)} ${value}`);
}
