import { apis, apiSettingName, type Api, type ApiName, type Env } from "@monoshop/config";
import { ScratchStack } from "./scratch";
import { Tap } from "./tap";

export interface TappedStack extends ScratchStack {
  appUrl: string;
  apis: Record<ApiName, Api & { tap: Tap }>;
  /** Every access, refresh and ID token that the provider has issued. */
  issued: string[];
  /** Undoes what was done to the provider and the taps. */
  reset(): void;
}

/** A scratch stack whose web app calls each API through a tap. */
export async function startTappedStack(settings: Env = {}): Promise<TappedStack> {
  const stack = await ScratchStack.start(settings, { parts: apis.map(({ name }) => name) });
  const { plan, provider } = stack;
  const tapped = plan.apis.map((api) => ({ ...api, tap: new Tap(api.url) }));
  const issued: string[] = [];
  for (const { name, tap } of tapped) {
    plan.env[apiSettingName(name, "API_URL")] = await tap.listen();
    stack.defer(() => tap.close());
  }
  await stack.prepare(["web"]);
  await stack.start(stack.service("web"));

  function reset(): void {
    for (const { tap } of tapped) tap.reset();
    if (!plan.local) return;
    Object.assign(provider, { outage: undefined, delayMs: 0 });
    provider.options.accessTokenTtl = plan.local.accessTokenTtl;
    provider.grants.length = provider.requests.length = 0;
    provider.beforeTokenReply = ({ access_token, refresh_token, id_token }) =>
      issued.push(...[access_token, refresh_token, id_token].filter((token) => typeof token === "string"));
  }
  const byName = Object.fromEntries(tapped.map((api) => [api.name, api])) as TappedStack["apis"];
  return Object.assign(stack, { appUrl: plan.appUrl, apis: byName, issued, reset });
}
