// For tests. Packages import this file by its path: tooling depends on them, so they cannot depend on it.
import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { connect, createServer, type AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { createClient } from "redis";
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
  flags.push("--repl-diskless-load", "swapdb");
  const program = { name: "redis", cwd: tmpdir(), env: process.env, port };
  const server = new Server({ ...program, command: ["redis-server", ...flags] }, () => {});
  await server.start();
  return { url: `redis://127.0.0.1:${port}`, stop: () => server.stop("SIGKILL"), start: () => server.start() };
}

export interface RedisPair extends TestRedis {
  /** The first server becomes a replica of the second, and keeps its connections. New ones reach the second. */
  failOver(): Promise<void>;
  /** The keys of the server that the address leads to. */
  keys(): Promise<string[]>;
}

/** Two servers behind one address, as a managed Redis has. `stop` and `start` act on both. */
export async function startRedisPair(): Promise<RedisPair> {
  const [first, second] = await Promise.all([startRedis(), startRedis()]);
  const portOf = ({ url }: TestRedis): number => Number(new URL(url).port);
  let primary = first;
  // Stands in for a host name that moves. Like a name, it keeps no process alive.
  const relay = createServer((near) => {
    const far = connect(portOf(primary), "127.0.0.1");
    near.on("error", () => far.destroy()).pipe(far);
    far.on("error", () => near.destroy()).pipe(near);
  }).unref();
  await once(relay.listen(0, "127.0.0.1"), "listening");

  async function send<Reply>({ url }: TestRedis, ...command: string[]): Promise<Reply> {
    const client = await createClient({ url }).connect();
    return client.sendCommand<Reply>(command).finally(() => client.destroy());
  }
  return {
    url: `redis://127.0.0.1:${(relay.address() as AddressInfo).port}`,
    stop: async () => void (await Promise.all([first.stop(), second.stop()])),
    start: async () => void (await Promise.all([first.start(), second.start()])),
    async failOver() {
      primary = second;
      await send(first, "REPLICAOF", "127.0.0.1", String(portOf(second)));
    },
    keys: () => send(primary, "KEYS", "*"),
  };
}
