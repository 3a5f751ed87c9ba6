import { copyOf, ignoreCacheFailures } from "./cache";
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

/** For the guard only, since the method does not check the names of its options. */
export const validateEagerly = Symbol("validateEagerly");

/** A JWT's place in the cache, which depends on the keys that check it. */
type CacheLookup = { key: string; keys: KeySet };

const lookupFor = (token: string, keys: KeySet): CacheLookup => ({ key: fingerprint(keys.namespace + token), keys });

/** The framework-free core. `#validateInFull` is the whole policy, in order. */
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
    this.#cache = settings.cache ? ignoreCacheFailures(cache, this.logger) : cache;
    this.#replays = settings.replayStore ?? memoryReplayStore();
  }

  /** Returns the token's claims, or throws an `AuthError`. */
  async validateAccessToken(token: string, options: ValidateOptions = {}): Promise<AccessTokenClaims> {
    // Ignoring `{ scope: … }`, meant as `{ scopes: … }`, would let any token in.
    const unknown = Object.keys(options).find((name) => !OPTIONS.has(name));
    if (unknown) throw new ConfigurationError(`validateAccessToken() has no option "${unknown}"`);
    return this[validateEagerly](token, options);
  }

  /**
   * Most requests repeat a bearer JWT that is in memory, and promises would cost them more than the checks. So a hit
   * returns or throws at once. Its key vouches for signature, issuer, audience and kind; the rest is checked again.
   */
  [validateEagerly](token: string, options: ValidateOptions): AccessTokenClaims | Promise<AccessTokenClaims> {
    const settings = this.#settings;
    if (typeof token !== "string" || token === "") throw new TokenError("Token is empty");
    if (token.length > MAX_TOKEN_LENGTH) throw new TokenError("Token is longer than 16 KB");

    const now = Date.now();
    const keys = settings.introspectJwtTokens ? undefined : this.#issuer.keys.fresh(now);
    const lookup = keys && lookupFor(token, keys);
    const hit = lookup && this.#memory?.getSync(lookup.key);
    if (!hit || hit.iss !== keys.issuer || needsProof(hit, options, settings))
      return this.#validateInFull(token, options, lookup);
    checkTime(hit, settings, now);
    checkRule(hit, options, settings);
    return copyOf(hit);
  }

  /** Resolves once the provider's keys are at hand, and rejects while no JWT could be checked. */
  async ready(): Promise<void> {
    await (this.#settings.introspectJwtTokens ? this.#issuer.metadata : this.#issuer.keys).get();
  }

  /** When these claims expire by this machine's clock, in epoch seconds. */
  expiryOf(claims: AccessTokenClaims): number {
    return (claims.exp ?? Infinity) - this.#settings.clockSkew;
  }

  /** A new check that depends on the time or the request belongs in `validateEagerly` too. */
  async #validateInFull(token: string, options: ValidateOptions, lookup?: CacheLookup): Promise<AccessTokenClaims> {
    const settings = this.#settings;
    const isLocal = !settings.introspectJwtTokens && token.split(".", 4).length === 3;
    const claims = copyOf(await (isLocal ? this.#verify(token, lookup) : this.#introspect(token)));
    if (needsProof(claims, options, settings)) await checkSender(token, claims, options, this.#replays, settings);
    checkRule(claims, options, settings);
    return claims;
  }

  async #verify(token: string, lookup?: CacheLookup): Promise<AccessTokenClaims> {
    const verifyAt = ({ key, keys }: CacheLookup): Promise<AccessTokenClaims> =>
      this.#cached(key, keys.issuer, Infinity, () => verifyJwt(token, keys, this.#settings));
    try {
      return await verifyAt(lookup ?? lookupFor(token, await this.#issuer.keys.get()));
    } catch (error) {
      if (error instanceof UnknownKeyError) return verifyAt(lookupFor(token, await this.#issuer.keys.refresh()));
      throw error;
    }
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
