import { LRUCache } from "lru-cache";
import type { AccessTokenClaims, ClaimsCache, ReplayStore } from "./types";

/** The default cache: the most recently used tokens of this process. */
export function memoryCache({ max = 5000 } = {}): ClaimsCache {
  return new MemoryCache(max);
}

export class MemoryCache implements ClaimsCache {
  readonly #entries: LRUCache<string, { claims: AccessTokenClaims; expiresAt: number }>;

  constructor(max: number) {
    this.#entries = new LRUCache({ max });
  }

  /** Returns expired entries too. It is for a caller that cannot wait for a promise, and checks the time itself. */
  getSync = (key: string): AccessTokenClaims | undefined => this.#entries.get(key)?.claims;

  get: ClaimsCache["get"] = async (key) => {
    const entry = this.#entries.get(key);
    return entry && entry.expiresAt > Date.now() / 1000 ? entry.claims : undefined;
  };
  set: ClaimsCache["set"] = async (key, claims, expiresAt) => void this.#entries.set(key, { claims, expiresAt });
  delete: ClaimsCache["delete"] = async (key) => this.#entries.delete(key);
}

/** The default replay record. When full it fails: forgetting a live proof would let it be replayed. */
export function memoryReplayStore({ max = 200_000 } = {}): ReplayStore {
  const expiries = new Map<string, number>();
  return {
    async add(key, ttlSeconds) {
      const now = Date.now();
      // Insertion order is expiry order, since a validator gives every proof the same lifetime.
      for (const [oldest, expiresAt] of expiries) {
        if (expiresAt > now) break;
        expiries.delete(oldest);
      }
      if (expiries.has(key)) return false;
      if (expiries.size >= max) throw new Error(`the store holds ${max} live proofs`);
      expiries.set(key, now + ttlSeconds * 1000);
      return true;
    },
  };
}
