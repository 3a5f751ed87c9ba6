import { accounts } from "@monoshop/config/accounts";
import { requestToken } from "@monoshop/mock-oidc/client";
import { loadEnvironment } from "../stack/settings/environment";
import { readPlan } from "../stack/settings/plan";
import { command } from "./command";

export default command("token", "Print an access token from the running local provider, and nothing else.")
  .option("--api <name>", "the API that it is for")
  .option("--user <account>", "the account to sign in as")
  .option("--scope <scopes>", "narrow it to these scopes")
  .action(printToken);

async function printToken(values: { api?: string; user?: string; scope?: string }): Promise<void> {
  const { apis, local } = readPlan(loadEnvironment());
  if (!local) throw new Error("Tokens come from the local provider, and a tenant domain is set.");

  const api = apis.find(({ name }) => name === values.api);
  if (!api) throw new Error(`--api must be one of ${apis.map(({ name }) => name).join(", ")}`);
  const account = accounts.find(({ id }) => id === values.user);
  if (!account) throw new Error(`--user must be one of ${accounts.map(({ id }) => id).join(", ")}`);
  const scopes = values.scope?.split(/[\s,]+/).filter(Boolean) ?? api.scopes;
  const known = apis.flatMap((entry) => entry.scopes);
  const unknown = scopes.find((scope) => !known.includes(scope) && scope !== "openid");
  if (unknown) throw new Error(`No API has the scope ${unknown}. Those of ${api.name} are ${api.scopes.join(", ")}`);

  const request = { issuer: local.issuer, account: account.id, audience: api.audience, scopes };
  const reply = await requestToken(request).catch((error: Error) => {
    const isDown = error.message === "fetch failed";
    throw new Error(isDown ? `No provider at ${local.issuer}. Start it with: npm run dev` : error.message);
  });
  console.log(reply.access_token);
}
