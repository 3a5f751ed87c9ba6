import type { Logger } from "pino";
import { createClient, type RedisClientType } from "redis";

export type Redis = RedisClientType;

const RECONNECT_PAUSE_MS = 1000;

/** The process's one client. It connects, and reconnects, in the background until `destroy()`. */
export function openRedis(url: string, logger: Logger): Redis {
  // Commands fail at once while it is away, and cannot pile up without end while it hangs.
  const redis: Redis = createClient({ url, disableOfflineQueue: true, commandsQueueMaxLength: 10_000 });
  let lastProblem: string | undefined;
  // With no listener an error would end the process. Every retry brings one, so repeats are not logged.
  redis.on("error", ({ message, code }: NodeJS.ErrnoException) => {
    const problem = message || code;
    if (problem !== lastProblem) logger.warn(`Waiting for Redis at REDIS_URL: ${problem}`);
    lastProblem = problem;
  });
  redis.on("ready", () => {
    lastProblem = undefined;
    logger.info("Connected to Redis");
  });
  connect(redis);
  return followFailovers(redis, logger);
}

/** It rejects only when the client is destroyed before it connects. */
const connect = (redis: Redis): void => void redis.connect().catch(() => {});

/**
 * A failover leaves our connection open, to what has become a replica. Only a new one finds the new primary,
 * and node-redis has no option for that. So the two commands that the caches and the rate limit use are watched.
 */
function followFailovers(redis: Redis, logger: Logger): Redis {
  let notBefore = 0;
  function reconnectIfReplica(error: Error): never {
    if (/READONLY|MASTERDOWN/.test(error.message) && redis.isReady && Date.now() >= notBefore) {
      // The address may lead to the replica for a while yet.
      notBefore = Date.now() + RECONNECT_PAUSE_MS;
      logger.warn("Redis at REDIS_URL has become a replica. Connecting again");
      redis.destroy();
      connect(redis);
    }
    throw error;
  }
  const watch =
    <Args extends unknown[]>(command: (...args: Args) => Promise<unknown>) =>
    (...args: Args): Promise<unknown> =>
      command.apply(redis, args).catch(reconnectIfReplica);
  return Object.assign(redis, { sendCommand: watch(redis.sendCommand), eval: watch(redis.eval) });
}
