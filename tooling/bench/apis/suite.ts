import { join } from "node:path";
import { build } from "tsdown";
import { root } from "../../stack/processes/run";
import type { ScratchStack } from "../../stack/scratch";
import { API_NAMES, bearer, startProbed, withRows, type Name } from "../api-stack";
import { load } from "../load";
import { interleave, median, ratios, spread } from "../rounds";
import { INVOICES_EACH } from "../rows";
import { printTable, whole } from "../table";

const CALLERS = 20;
// V8 is still optimising for the first 10,000 requests or so.
const SCHEDULE = { warmUps: 20, rounds: 24 };
const ROUND_SIZE = 500;
const BARE = join(root, "tooling/dist/bench-apis/bare.mjs");

/** Each API's first page, against a bare Express route that runs the same query. */
export default async function apis(): Promise<void> {
  await build({
    cwd: join(root, "tooling"),
    config: false,
    entry: "bench/apis/bare.ts",
    outDir: "dist/bench-apis",
    target: "node20",
    deps: { alwaysBundle: (id) => id !== "pg-native", neverBundle: ["pg-native"], onlyBundle: false },
    logLevel: "error",
  });
  await withRows(CALLERS * INVOICES_EACH, async (stack) => {
    const rows = [];
    for (const name of API_NAMES) rows.push(await compare(stack, name));
    printTable("The APIs against a bare route", rows);
  });
}

async function compare(stack: ScratchStack, name: Name): Promise<Record<string, string>> {
  const path = `/${name}`;
  const servers = {
    bare: await startProbed(stack, name, { command: [process.execPath, BARE] }),
    api: await startProbed(stack, name),
  };
  const callers = await Promise.all(
    Array.from({ length: CALLERS }, async (_, n) => ({
      authorization: await bearer(stack, name, `user-${n}`),
      "x-subject": `user-${n}`,
    })),
  );
  const [expected, actual] = await Promise.all(
    Object.values(servers).map(async ({ url }) => (await fetch(url + path, { headers: callers[0] })).text()),
  );
  if (actual !== expected || JSON.parse(actual!).length !== 50) {
    throw new Error(`The API and the bare route must answer GET ${path} with the same 50 items`);
  }

  const requests = Array.from({ length: ROUND_SIZE }, (_, n) => ({ path, headers: callers[n % CALLERS] }));
  const { bare, api } = await interleave(["bare", "api"], SCHEDULE, async (variant) => {
    const server = servers[variant];
    const before = await server.usage();
    const rate = await load(server.port, requests);
    return { rate, cpu: ((await server.usage()).cpu - before.cpu) / ROUND_SIZE };
  });
  const rates = (samples: typeof api): number[] => samples.map(({ rate }) => rate);
  const cpus = (samples: typeof api): number[] => samples.map(({ cpu }) => cpu);
  return {
    Route: `GET ${path}`,
    "Requests/s": whole(median(rates(api))),
    "Against bare": spread(ratios(rates(api), rates(bare))),
    "CPU µs/request": whole(median(cpus(api))),
    "Bare CPU µs": whole(median(cpus(bare))),
    "Peak resident MB": whole((await servers.api.usage()).peakRss / 1e6),
  };
}
