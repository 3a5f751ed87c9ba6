import { copyOf, tolerant } from "./cache";
import { checkRule, checkTime, checkValidity } from "./claims";
import { ConfigurationError, TokenError } from "./errors";
import { fingerprint } from "./fingerprint";
import { introspect } from "./introspection";
import { Issuer, type KeySet } from "./issuer";
import { UnknownKeyError, verifyJwt } from "./jwt";
import { MemoryCache, memoryCache, memoryReplayStore } from "./memory";
import { checkSender, needsProof, type Sender } from "./sender";
import type { Settings } from "./settings";
import type { AccessTokenClaims, ClaimsCache, Logger, ReplayStore, Rule } from "./types";

const MAX_TOKEN_LENGTH = 16 * 1024;
const OPTIONS = new Set(["scopes", "groups", "validateCertificateBinding", "clientCertificate", "dpop"]);

export type ValidateOptions = Rule & Sender;

const jwtKey = (token: string, keys: KeySet): string => fingerprint(keys.namespace + token);

/** The framework-free core. `validateAccessToken` is the whole policy, in order. */
export class AccessTokenValidator {
  readonly logger: Logger;
  readonly publicUrl?: string;
  readonly #settings: Settings;
  readonly #issuer: Issuer;
  readonly #cache: ClaimsCache;
  readonly #memory?: MemoryCache;
  readonly #replays: ReplayStore;
  readonly #introspections = new Map<string, Promise<AccessTokenClaims>>();

  constructor(settings: Settings) {
    this.logger = settings.logger ?? console;
    this.publicUrl = settings.publicUrl && new URL(settings.publicUrl).href.replace(/\/$/, "");
    this.#settings = settings;
    this.#issuer = new Issuer(settings, this.logger);
    const cache = settings.cache ?? memoryCache();
    this.#memory = cache instanceof MemoryCache ? cache : undefined;
    this.#cache = this.#memory ?? tolerant(cache, this.logger);
    this.#replays = settings.replayStore ?? memoryReplayStore();
  }

  /** Returns the token's claims, or throws an `AuthError`. */
  async validateAccessToken(token: string, options: ValidateOptions = {}): Promise<AccessTokenClaims> {
    const settings = this.#settings;
    // Ignoring `{ scope: … }`, meant as `{ scopes: … }`, would let any token in.
    const unknown = Object.keys(options).find((name) => !OPTIONS.has(name));
    if (unknown) throw new ConfigurationError(`validateAccessToken() has no option "${unknown}"`);
    if (typeof token !== "string" || token === "") throw new TokenError("Token is empty");
    if (token.length > MAX_TOKEN_LENGTH) throw new TokenError("Token is longer than 16 KB");

    const isLocal = !settings.introspectJwtTokens && token.split(".", 4).length === 3;
    const claims = copyOf(await (isLocal ? this.#verify(token) : this.#introspect(token)));
    if (options.dpop || needsProof(claims, options, settings))
      await checkSender(token, claims, options, this.#replays, settings);
    checkRule(claims, options, settings);
    return claims;
  }

  /**
   * The verdict of `validateAccessToken` on a bearer JWT that is in memory, with nothing to wait for. Returns nothing
   * for any other token. Most requests repeat a token, and for them the promises would cost more than the checks.
   */
  recall(token: string, rule: Rule): AccessTokenClaims | undefined {
    // A subclass may add checks of its own, such as a deny list.
    if (this.validateAccessToken !== AccessTokenValidator.prototype.validateAccessToken) return undefined;
    const keys = this.#issuer.keys.fresh;
    const claims = keys && this.#memory?.getSync(jwtKey(token, keys));
    if (!claims || needsProof(claims, rule, this.#settings)) return undefined;
    checkTime(claims, this.#settings);
    checkRule(claims, rule, this.#settings);
    return copyOf(claims);
  }

  /** Resolves once the provider's keys are at hand, and rejects while no JWT could be checked. */
  async ready(): Promise<void> {
    await (this.#settings.introspectJwtTokens ? this.#issuer.metadata : this.#issuer.keys).get();
  }

  /** When these claims expire by this machine's clock, in epoch seconds. */
  expiryOf(claims: AccessTokenClaims): number {
    return (claims.exp ?? Infinity) - this.#settings.clockSkew;
  }

  async #verify(token: string): Promise<AccessTokenClaims> {
    const verifyWith = (keys: KeySet): Promise<AccessTokenClaims> =>
      this.#cached(jwtKey(token, keys), keys.issuer, Infinity, () => verifyJwt(token, keys, this.#settings));
    return verifyWith(await this.#issuer.keys.get()).catch(async (error: unknown) => {
      if (error instanceof UnknownKeyError) return verifyWith(await this.#issuer.keys.refresh());
      throw error;
    });
  }

  async #introspect(token: string): Promise<AccessTokenClaims> {
    const { audience, clientId, introspectionCacheDuration } = this.#settings;
    if (!clientId) throw new TokenError("Token is not a JWT, and introspection is not configured");
    if (!/^[\x21-\x7e]+$/.test(token)) throw new TokenError("Token is malformed");

    const { issuer } = await this.#issuer.metadata.get();
    const key = fingerprint([issuer, audience, "introspection", token].join("\n"));
    let call = this.#introspections.get(key);
    if (!call) {
      const ask = (): Promise<AccessTokenClaims> => introspect(token, this.#issuer, this.#settings);
      call = this.#cached(key, issuer, introspectionCacheDuration, ask).finally(() => this.#introspections.delete(key));
      this.#introspections.set(key, call);
    }
    return call;
  }

  /** A hit saves the signature check or the call, and nothing else. Only valid tokens are stored. */
  async #cached(
    key: string,
    issuer: string,
    maxSeconds: number,
    read: () => Promise<AccessTokenClaims>,
  ): Promise<AccessTokenClaims> {
    const entry = maxSeconds > 0 ? await this.#cache.get(key) : undefined;
    // A damaged entry is no verdict on the token.
    const hit = entry?.iss === issuer ? entry : undefined;
    const claims = hit ?? (await read());
    checkValidity(claims, issuer, this.#settings);
    if (!hit && maxSeconds > 0) {
      const now = Math.floor(Date.now() / 1000);
      const expiresAt = Math.min(this.expiryOf(claims), now + maxSeconds);
      if (expiresAt > now) await this.#cache.set(key, claims, expiresAt);
    }
    return claims;
  }
}
