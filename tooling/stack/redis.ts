// For tests. Packages import this file by its path: tooling depends on them, so they cannot depend on it.
import { spawnSync } from "node:child_process";
import { tmpdir } from "node:os";
import { freePort } from "./processes/ports";
import { Server } from "./processes/server";

export const hasRedis = spawnSync("redis-server", ["--version"]).status === 0;
if (!hasRedis && process.env.REQUIRE_REDIS === "true") {
  throw new Error("REQUIRE_REDIS is true, but redis-server is not on the path. Install it.");
}

export interface TestRedis {
  url: string;
  /** Ends it as a crash would. */
  stop(): Promise<void>;
  /** Brings it back, empty, on the same port. */
  start(): Promise<void>;
}

/** A real `redis-server` on a free loopback port, which keeps nothing on disk. */
export async function startRedis(): Promise<TestRedis> {
  const port = await freePort();
  const flags = ["--bind", "127.0.0.1", "--port", String(port), "--save", "", "--dbfilename", `none-${port}.rdb`];
  const program = { name: "redis", cwd: tmpdir(), env: process.env, port };
  const server = new Server({ ...program, command: ["redis-server", ...flags] }, () => {});
  await server.start();
  return { url: `redis://127.0.0.1:${port}`, stop: () => server.stop("SIGKILL"), start: () => server.start() };
}
