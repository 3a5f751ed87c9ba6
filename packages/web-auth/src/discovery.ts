import { createRemoteJWKSet, importJWK, type JWK, type JWTVerifyGetKey } from "jose";
import * as oidc from "openid-client";
import { isSecureUrl, type Settings } from "./settings";

/** A token request runs this many times longer than anyone waits for it, so that a late reply is still saved. */
export const GRANT_TIMEOUT_FACTOR = 3;

export async function discover(settings: Settings): Promise<oidc.Configuration> {
  const base = settings.issuer.replace(/\/$/, "");
  const config = await oidc.discovery(
    new URL(`${base}/.well-known/openid-configuration`),
    settings.clientId,
    { [oidc.clockTolerance]: settings.clockTolerance },
    await clientAuthentication(settings),
    // The settings allow plain http on loopback only.
    { timeout: settings.responseTimeout / 1000, execute: base.startsWith("http:") ? [oidc.allowInsecureRequests] : [] },
  );
  // The setting may differ by a trailing slash. Tokens are then held to the document's exact spelling.
  const { issuer } = config.serverMetadata();
  if (issuer.replace(/\/$/, "") !== base) {
    throw new Error(`The issuer is set to ${settings.issuer}, but the provider calls itself ${issuer}`);
  }
  config.timeout = (GRANT_TIMEOUT_FACTOR * settings.responseTimeout) / 1000;
  return config;
}

export function keySet(config: oidc.Configuration, settings: Settings): JWTVerifyGetKey {
  const { jwks_uri = "" } = config.serverMetadata();
  // openid-client holds its own endpoints to https, and jose does not.
  if (!isSecureUrl(jwks_uri)) throw new Error("jwks_uri is not an https:// URL");
  return createRemoteJWKSet(new URL(jwks_uri), { cooldownDuration: 5000, timeoutDuration: settings.responseTimeout });
}

async function clientAuthentication({ clientAuthMethod, clientSecret }: Settings): Promise<oidc.ClientAuth> {
  if (clientAuthMethod === "client_secret_basic") return oidc.ClientSecretBasic(clientSecret);
  if (clientAuthMethod === "client_secret_post") return oidc.ClientSecretPost(clientSecret);
  if (clientAuthMethod === "client_secret_jwt") return oidc.ClientSecretJwt(clientSecret);
  try {
    const jwk = JSON.parse(clientSecret) as JWK;
    return oidc.PrivateKeyJwt({ key: (await importJWK(jwk)) as oidc.CryptoKey, kid: jwk.kid });
  } catch {
    // The parser's own message would quote the key.
    throw new Error("private_key_jwt needs the client secret to be a private JWK with an alg");
  }
}
