import { build } from "../stack/build";
import { freePort } from "../stack/processes/ports";
import type { Program } from "../stack/processes/server";
import { ScratchStack } from "../stack/scratch";
import { fillTables } from "./rows";

export const API_NAMES = ["products", "invoices"] as const;
export type Name = (typeof API_NAMES)[number];

export interface ProbedApi {
  port: number;
  url: string;
  /** CPU time so far in microseconds, on all threads, and memory in bytes. */
  usage(): Promise<Record<"cpu" | "rss" | "peakRss" | "heapUsed", number>>;
}

/** Runs `use` on a stack that has this many rows in each table, and no API started yet. */
export async function withRows(rows: number, use: (stack: ScratchStack) => Promise<void>): Promise<void> {
  await build("--filter=./apps/*-api");
  // Every request is counted, and none is refused.
  const stack = await ScratchStack.start({ API_RATE_LIMIT: "10000000" }, { parts: [], onLine() {} });
  try {
    await stack.prepare([...API_NAMES]);
    await fillTables(stack, rows);
    await use(stack);
  } finally {
    await stack.stop();
  }
}

/** Starts an API's production build, or another program with that API's settings. */
export async function startProbed(stack: ScratchStack, name: Name, changes?: Partial<Program>): Promise<ProbedApi> {
  const PROBE_PORT = String(await freePort());
  const NODE_OPTIONS = `--import=${new URL("probe.mjs", import.meta.url)}`;
  const { url, program } = await stack.addReplica(name, { NODE_OPTIONS, PROBE_PORT }, changes);
  return { url, port: program.port, usage: async () => (await fetch(`http://127.0.0.1:${PROBE_PORT}`)).json() };
}

/** An `Authorization` header with a new token, which has all of the API's scopes. */
export async function bearer(stack: ScratchStack, name: Name, sub: string, groups?: string[]): Promise<string> {
  const { audience: aud, scopes } = stack.plan.apis.find((api) => api.name === name)!;
  const exp = Math.floor(Date.now() / 1000) + 600;
  return `Bearer ${await stack.provider.sign({ aud, scope: scopes.join(" "), client_id: "bench", sub, groups, exp })}`;
}
