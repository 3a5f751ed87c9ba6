import { join } from "node:path";
import { build } from "tsdown";
import { root, startChild } from "../../stack/processes/run";
import type { Variant } from "./variants";

const cwd = join(root, "tooling");
const outDir = "dist/bench";

export interface Server {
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
    entry: "src/bench/validators/server.ts",
    deps: { alwaysBundle: [/^@monoshop\//], neverBundle: [/^express/, /^oidc-spa/], onlyBundle: false },
    logLevel: "error",
  });
}

/** One process for all, since two that run the same code can differ by 4% for as long as they live. */
export function startServer(names: Variant[], issuer: string): Promise<Server> {
  return new Promise((resolve, reject) => {
    const output: string[] = [];
    const args = ["--expose-gc", join(outDir, "server.mjs"), issuer, ...names];
    // An empty environment, so that no library finds a setting there.
    const child = startChild(process.execPath, args, { cwd, env: {} }, (line) => {
      if (line.startsWith("ports ")) resolve({ ports: JSON.parse(line.slice(6)), stop: () => child.stop() });
      else output.push(line);
    });
    void child.exited.then(() => reject(new Error(`The server did not start:\n${output.join("\n")}`)));
  });
}
