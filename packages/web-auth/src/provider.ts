import type { JWTVerifyGetKey } from "jose";
import * as oidc from "openid-client";
import { within } from "./deadline";
import { discover, keySet } from "./discovery";
import { AuthError } from "./errors";
import type { Logger } from "./logger";
import type { Settings } from "./settings";

const REVOKE_WAIT_MS = 3000;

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
    const config = await this.config();
    try {
      return (this.#keys ??= keySet(config, this.settings));
    } catch (error) {
      throw this.unavailable("Fetching keys", error);
    }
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
