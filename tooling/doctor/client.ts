// The token endpoint is offered a made-up grant. A provider checks the client first, so its choice of error shows
// whether the client was let in.
import { discover } from "@monoshop/web-auth/discovery";
import type { Settings } from "@monoshop/web-auth/settings";
import * as oidc from "openid-client";
import { answerOf, type Answer } from "./answer";
import { fail, notChecked, ok, type Finding } from "./finding";
import { redirectUriOf } from "./registration";

const SECRET_METHODS = ["client_secret_basic", "client_secret_post", "client_secret_jwt"] as const;

// `invalid_code` is Glewlwyd's word for it.
const blamesGrant = ({ error }: Answer): boolean => error === "invalid_grant" || error === "invalid_code";
const blamesClient = ({ error }: Answer): boolean => error === "invalid_client" || error === "unauthorized_client";

async function offer(web: Settings, grant: string, parameters: Record<string, string>): Promise<Answer> {
  try {
    const config = await discover(web);
    config.timeout = web.responseTimeout / 1000;
    await oidc.genericGrantRequest(config, grant, parameters);
    return { text: "tokens for a made-up grant" };
  } catch (thrown) {
    return answerOf(thrown);
  }
}

function offerCode(web: Settings): Promise<Answer> {
  const parameters = { code: "doctor", code_verifier: oidc.randomPKCECodeVerifier(), redirect_uri: redirectUriOf(web) };
  return offer(web, "authorization_code", parameters);
}

export async function checkClient(web: Settings): Promise<Finding[]> {
  const answer = await offerCode(web);
  if (blamesClient(answer)) {
    return [await explainRefusal(web, answer), notChecked("Whether the client may refresh", "it was refused")];
  }
  const client = blamesGrant(answer)
    ? ok("The provider did not object to the client id and secret")
    : notChecked("The client id and secret", `a made-up code got ${answer.text}, which says nothing of them`);
  return [client, await checkRefresh(web)];
}

async function explainRefusal(web: Settings, { text }: Answer): Promise<Finding> {
  // With private_key_jwt the secret is a private key, which must never be sent.
  const others = web.clientAuthMethod === "private_key_jwt" ? [] : SECRET_METHODS;
  for (const method of others) {
    if (method === web.clientAuthMethod || !blamesGrant(await offerCode({ ...web, clientAuthMethod: method })))
      continue;
    return fail(
      `The provider refuses the client with ${web.clientAuthMethod}, and does not with ${method}`,
      `Set MONOCLOUD_AUTH_CLIENT_AUTH_METHOD=${method}`,
    );
  }
  return fail(
    `The provider refuses the client: ${text}`,
    "Check MONOCLOUD_AUTH_CLIENT_ID and MONOCLOUD_AUTH_CLIENT_SECRET, and that the client has the authorization_code grant and the redirect URL below.",
  );
}

async function checkRefresh(web: Settings): Promise<Finding> {
  const answer = await offer(web, "refresh_token", { refresh_token: "doctor" });
  if (blamesGrant(answer)) return ok("The provider did not object to the refresh_token grant");
  if (blamesClient(answer) || answer.error === "unsupported_grant_type" || /not allowed/.test(answer.text)) {
    return fail(`The client may not refresh: ${answer.text}`, "Allow it the refresh_token grant and offline_access.");
  }
  return notChecked("Whether the client may refresh", `a made-up refresh token got ${answer.text}`);
}
