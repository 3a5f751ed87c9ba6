import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { startProvider } from "@monoshop/mock-oidc";
import { prepareDatabases } from "../stack/postgres/databases";
import { providerOptions } from "../stack/settings/local-provider";
import { freePorts } from "../stack/processes/ports";
import { run } from "../stack/processes/run";
import { apiService, type Service } from "../stack/settings/services";
import { readPlan } from "../stack/settings/plan";
import { startService, waitUntilReady } from "../stack/build";

export const API_NAMES = ["products", "invoices"] as const;
export type Name = (typeof API_NAMES)[number];

export interface Server {
  port: number;
  url: string;
  /** CPU time so far in microseconds, on all threads, and memory in bytes. */
  usage(): Promise<Record<"cpu" | "rss" | "peakRss" | "heapUsed", number>>;
}

export interface ApiStack {
  issuer: string;
  databaseUrls: Record<Name, string>;
  /** Starts an API's production build on a free port, or another program with that API's settings. */
  start(name: Name, program?: Pick<Service, "folder" | "entry">): Promise<Server>;
  /** The headers of a caller with a new token, which has all of the API's scopes. */
  headers(name: Name, subject: string, groups?: string[]): Promise<{ authorization: string }>;
}

export const buildApis = (): Promise<void> =>
  run("turbo", ["run", "build", "--filter=./apps/*-api", "--output-logs=errors-only"]);

/** Runs `use` with a provider and a Postgres of its own, then stops all that was started. */
export async function withApiStack(use: (stack: ApiStack) => Promise<void>): Promise<void> {
  const dataDir = mkdtempSync(join(tmpdir(), "monoshop-bench-"));
  const cleanUps: (() => unknown)[] = [() => rmSync(dataDir, { recursive: true, force: true })];
  try {
    const stack = readPlan({
      MONOSHOP_DATA_DIR: dataDir,
      MOCK_OIDC_PORT: String((await freePorts(1))[0]),
      // Every request is counted, and none is refused.
      API_RATE_LIMIT: "10000000",
    });
    const provider = await startProvider({ ...providerOptions(stack), controls: true });
    cleanUps.push(provider.close);
    const postgres = await prepareDatabases(stack);
    cleanUps.push(() => postgres?.stop());
    const apiNamed = (name: Name) => stack.apis.find((api) => api.name === name)!;

    await use({
      issuer: provider.issuer,
      databaseUrls: stack.databaseUrls as Record<Name, string>,
      async start(name, program) {
        const [port = 0, probePort] = await freePorts(2);
        const url = `http://127.0.0.1:${port}`;
        const service = { ...apiService(stack, { ...apiNamed(name), url }), ...program };
        service.env.NODE_OPTIONS = `--import=${new URL("probe.mjs", import.meta.url)}`;
        service.env.PROBE_PORT = String(probePort);
        let lastLine = "";
        const child = startService(service, "production", (line) => (lastLine = line));
        cleanUps.push(() => child.stop());
        await waitUntilReady(service, child).catch(({ message }: Error) => {
          throw new Error(`${message} ${lastLine}`);
        });
        return { port, url, usage: async () => (await fetch(`http://127.0.0.1:${probePort}`)).json() as never };
      },
      async headers(name, sub, groups) {
        const { audience, scopes } = apiNamed(name);
        const exp = Math.floor(Date.now() / 1000) + 600;
        const claims = { aud: audience, scope: scopes.join(" "), client_id: "bench", sub, groups, exp };
        return { authorization: `Bearer ${await provider.controls!.sign(claims)}` };
      },
    });
  } finally {
    for (const cleanUp of cleanUps.reverse()) await cleanUp();
  }
}
