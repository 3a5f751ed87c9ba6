import { createRemoteJWKSet, importJWK, type JWK, type JWTVerifyGetKey } from "jose";
import * as oidc from "openid-client";
import { within } from "./deadline";
import { AuthError } from "./errors";
import type { Logger } from "./logger";
import { isSecureUrl, type Settings } from "./settings";

const REVOKE_WAIT_MS = 3000;

/** A token request runs this many times longer than anyone waits for it, so that a late reply is still saved. */
export const GRANT_TIMEOUT_FACTOR = 3;

/** The provider, discovered on first use, so that the app builds and starts without it. */
export class Provider {
  #config?: Promise<oidc.Configuration>;
  #keys?: JWTVerifyGetKey;

  constructor(
    private readonly settings: Settings,
    private readonly logger: Logger,
  ) {}

  config(): Promise<oidc.Configuration> {
    return (this.#config ??= discover(this.settings).catch((error: unknown) => {
      this.#config = undefined;
      throw this.unavailable("Discovery", error);
    }));
  }

  async keys(): Promise<JWTVerifyGetKey> {
    const { jwks_uri = "" } = (await this.config()).serverMetadata();
    // openid-client holds its own endpoints to https, and jose does not.
    if (!isSecureUrl(jwks_uri)) throw this.unavailable("Fetching keys", new Error("jwks_uri is not an https:// URL"));
    const options = { cooldownDuration: 5000, timeoutDuration: this.settings.responseTimeout };
    return (this.#keys ??= createRemoteJWKSet(new URL(jwks_uri), options));
  }

  /** Best effort, since our only copy of each token is already gone. Returns whether the provider answered. */
  async revoke(refreshTokens: (string | undefined)[]): Promise<boolean> {
    const revoked = this.config().then((config) => {
      const tokens = config.serverMetadata().revocation_endpoint ? refreshTokens.filter(Boolean) : [];
      return Promise.all(
        tokens.map((token) => oidc.tokenRevocation(config, token!, { token_type_hint: "refresh_token" })),
      );
    });
    try {
      await within(REVOKE_WAIT_MS, revoked);
      return true;
    } catch (error) {
      this.unavailable("Revocation", error);
      return oauthErrorOf(error) !== undefined;
    }
  }

  /** Logs why a call failed, and returns the error to throw. */
  unavailable(call: string, error: unknown): AuthError {
    const { message, status, cause } = error as Error & { status?: number; cause?: { code?: string; status?: number } };
    // Picked field by field: the whole error may hold a token reply.
    const fields = { reason: oauthErrorOf(error) ?? message, status: status ?? cause?.status, code: cause?.code };
    this.logger.warn(fields, `${call} failed`);
    return new AuthError("unavailable", "The provider is unavailable");
  }
}

/** The provider's own verdict, as opposed to its failure to give one. */
export function oauthErrorOf(error: unknown): string | undefined {
  if (error instanceof oidc.AuthorizationResponseError) return error.error;
  if (error instanceof oidc.WWWAuthenticateChallengeError) return "invalid_client";
  return error instanceof oidc.ResponseBodyError && error.status !== 429 ? error.error : undefined;
}

async function discover(settings: Settings): Promise<oidc.Configuration> {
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
