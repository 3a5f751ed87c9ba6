import type { Logger } from "pino";
import { RateLimiterMemory, RateLimiterRedis, type RateLimiterRes } from "rate-limiter-flexible";
import type { Redis } from "../database/redis";
import { keyOf, type Caller } from "../routes/caller";
import { HttpError } from "./errors";

const TIMEOUT_MS = 250;
const COOLDOWN_MS = 5000;

/** Counts one request, and rejects with 429 when the caller has had its share of this minute. */
export type RateLimit = (caller: Caller) => Promise<void>;

export function createRateLimit(
  name: string,
  perMinute: number,
  { logger, redis }: { logger: Logger; redis?: Redis },
): RateLimit | undefined {
  if (perMinute === 0) return undefined;
  const options = { points: perMinute, duration: 60, keyPrefix: `monoshop:${name}:rate` };
  const local = new RateLimiterMemory(options);
  const shared = redis && new RateLimiterRedis({ ...options, storeClient: redis, useRedisPackage: true });
  let skipUntil = 0;

  // The library's own fallback waits for an error, and a Redis that hangs gives none.
  function countShared(key: string): Promise<RateLimiterRes | undefined> | undefined {
    if (!shared || !redis?.isReady || Date.now() < skipUntil) return undefined;
    let timer: NodeJS.Timeout;
    return new Promise<RateLimiterRes>((resolve, reject) => {
      timer = setTimeout(() => reject(new Error(`no answer in ${TIMEOUT_MS} ms`)), TIMEOUT_MS);
      shared.penalty(key).then(resolve, reject);
    })
      .catch(({ message }: Error) => {
        if (Date.now() >= skipUntil) logger.warn(`Limiting rates without Redis: ${message}`);
        skipUntil = Date.now() + COOLDOWN_MS;
        return undefined;
      })
      .finally(() => clearTimeout(timer));
  }

  return async (caller) => {
    const key = keyOf(caller);
    // Always counted here first: losing Redis then resets nobody, and a flood never reaches it.
    // `penalty` counts as `consume` does, but rejects only on a fault.
    let count = await local.penalty(key);
    if (count.consumedPoints <= perMinute) count = (await countShared(key)) ?? count;
    if (count.consumedPoints <= perMinute) return;
    const retryAfter = Math.max(1, Math.ceil(count.msBeforeNext / 1000));
    throw Object.assign(new HttpError(429, `more than ${perMinute} requests a minute`), { retryAfter });
  };
}
