import { join } from "node:path";
import { build } from "tsdown";
import { freePort } from "../../stack/processes/ports";
import { root } from "../../stack/processes/run";
import { Server } from "../../stack/processes/server";
import type { Variant } from "./variants";

const cwd = join(root, "tooling");
const outDir = "dist/bench";

export interface VariantServer {
  /** Of the variants that were asked for. */
  ports: Record<Variant, number>;
  stop(): Promise<void>;
}

/** Our source is built as the APIs build it. Under tsx every closure would pay for a call that names it. */
export async function buildServer(): Promise<void> {
  await build({
    cwd,
    outDir,
    config: false,
    entry: "bench/validators/server.ts",
    deps: { alwaysBundle: [/^@monoshop\//], neverBundle: [/^express/, /^oidc-spa/], onlyBundle: false },
    logLevel: "error",
  });
}

/** One process for all, since two that run the same code can differ by 4% for as long as they live. */
export async function startServer(names: Variant[], issuer: string): Promise<VariantServer> {
  const ports = {} as VariantServer["ports"];
  for (const name of names) ports[name] = await freePort();
  const args = ["--expose-gc", join(outDir, "server.mjs"), issuer, JSON.stringify(ports)];
  // An empty environment, so that no library finds a setting there. The last port is the last to open.
  const program = { name: "validators", cwd, env: {}, port: ports[names.at(-1)!] };
  const server = new Server({ ...program, command: [process.execPath, ...args] }, () => {});
  await server.start();
  return { ports, stop: () => server.stop() };
}
