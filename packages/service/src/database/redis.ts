import type { Logger } from "pino";
import { createClient, type RedisClientType } from "redis";

export type Redis = RedisClientType;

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
  redis.connect().catch(() => {}); // It rejects only when destroyed before it first connects.
  return redis;
}
