import type { Settings } from "@monoshop/web-auth/settings";
import * as oidc from "openid-client";
import { fail, ok, type Finding } from "./finding";

/** Offers a made-up refresh token. A provider checks the client first, so its choice of error shows whether the secret is right. */
export async function checkClient(metadata: oidc.ServerMetadata, web: Settings): Promise<Finding[]> {
  const methods = {
    client_secret_basic: oidc.ClientSecretBasic,
    client_secret_post: oidc.ClientSecretPost,
    client_secret_jwt: oidc.ClientSecretJwt,
  };
  if (web.clientAuthMethod === "private_key_jwt") return [];
  const config = new oidc.Configuration(metadata, web.clientId, {}, methods[web.clientAuthMethod](web.clientSecret));
  config.timeout = web.responseTimeout / 1000;
  if (web.issuer.startsWith("http:")) oidc.allowInsecureRequests(config);

  const { error, status } = (await oidc
    .refreshTokenGrant(config, "doctor")
    .catch((thrown: unknown) => thrown)) as oidc.ResponseBodyError;
  if (error === "invalid_grant") return [ok("The provider did not object to the client id and secret")];
  if (error === "invalid_client" || status === 401) {
    return [
      fail(
        "The provider refuses the client",
        "Check MONOCLOUD_AUTH_CLIENT_ID, _CLIENT_SECRET and _CLIENT_AUTH_METHOD.",
      ),
    ];
  }
  return error === "unauthorized_client"
    ? [fail("The client may not refresh", "Allow it the refresh_token grant and offline_access.")]
    : [];
}
