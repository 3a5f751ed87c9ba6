import { isLoopback } from "@monoshop/config";
import type { Probe } from "@/gateway/probe";
import { settings } from "@/settings";
import type { Route } from "./experiments";

/** From the status that really came back, so a broken guard cannot be explained away. */
export function explain({ api, method, needs }: Route, token: Probe["token"], status: number): string {
  const isValidToken = token?.of === api && !token.tampered;
  if (status === 429 || status >= 500) return `The ${api.name} API could not give a verdict just now.`;
  if (status === 401) {
    if (!token) return "No token was sent, so the API only names the scheme that it expects.";
    if (token.tampered)
      return "The token’s last characters were changed, so it is no longer one that the provider issued.";
    if (!isValidToken)
      return `The token is genuine, but its audience is the ${token.of.name} API, so the ${api.name} API will not take it.`;
    return "The API refused its own token, so its issuer or audience is set wrongly.";
  }
  if (!isValidToken || (token.withoutScopes && status !== 403)) return "This should have been refused, and was not.";
  if (status === 403) return `The token is good for this API, but the route needs ${needs}.`;
  return method === "POST"
    ? `The token passed with ${needs}, and only then was the body read, which the lab leaves invalid so that nothing is saved.`
    : `The signature, issuer, audience and time are right, and the token has ${needs}.`;
}

export function curlLine({ api, method, path }: Route, token: Probe["token"], account: string): string {
  const parts = ["curl -i"];
  if (token) {
    const isLocalAccount = isLoopback(settings().issuer) && /^\w+$/.test(account);
    const flags = `--api ${token.of.name} --user ${account}${token.withoutScopes ? " --scope openid" : ""}`;
    const source = isLocalAccount ? `npm run -s token -- ${flags}` : 'echo "$TOKEN"';
    parts.push(`-H "Authorization: Bearer $(${source}${token.tampered ? " | sed 's/......$/AAAAAA/'" : ""})"`);
  }
  if (method === "POST") parts.push(`-H "Content-Type: application/json" -d null`);
  return [...parts, api.url + path].join(" ");
}
