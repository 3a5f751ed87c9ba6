import { watchFile } from "node:fs";
import { build } from "../build";
import { requireFreePorts } from "../processes/ports";
import { root } from "../processes/run";
import { partNames, type Mode } from "../settings/commands";
import { loadEnvironment } from "../settings/environment";
import { readPlan } from "../settings/plan";
import { checkSettings, servicesOf } from "../settings/services";
import { Stack } from "../stack";
import { banner } from "./banner";
import { formatLine } from "./log-lines";
import { whenAskedToStop } from "./stop-request";

/** Runs these parts until it is asked to stop, or until one of them stops. */
export async function launch(mode: Mode, parts = partNames): Promise<void> {
  const env = { ...loadEnvironment(), NODE_ENV: mode.isDevelopment ? "development" : "production" };
  const plan = { ...readPlan(env), mode };
  const services = servicesOf(plan).filter(({ name }) => parts.includes(name));
  const names = services.map(({ name }) => name);
  if (names.length === 0) throw new Error("Nothing is left to start: the settings place the rest elsewhere.");
  checkSettings(services);
  await requireFreePorts(services);
  if (!mode.isDevelopment) {
    console.log("Building…");
    await build();
  }

  let isStopping = false;
  const stack = new Stack(plan, {
    isPartial: parts.length < partNames.length,
    onLine(name, line) {
      const text = formatLine(name, line);
      if (text && !isStopping) console.log(text);
    },
  });
  const askedToStop = whenAskedToStop();
  const prepared = names.map((name) => stack.prepare([name]).then(() => stack.service(name)));
  async function serve(): Promise<never> {
    // Each starts as soon as its own database is there, since the web app takes longest to compile.
    const servers = await Promise.all(prepared.map(async (service) => stack.start(await service)));
    console.log(banner(plan, names));
    return new Promise((_, reject) => {
      for (const server of servers) {
        const { name } = server.program;
        server.onDeath = () => reject(new Error(`${name} has stopped, so the rest was stopped too.`));
        if (server.deaths > 0) server.onDeath();
        if (name !== "web" || !mode.isDevelopment) continue;
        // Next reloads everything but its start-up code, which is where the web app learns what scopes to ask for.
        watchFile(`${root}packages/config/src/apis.ts`, { interval: 500, persistent: false }, async () => {
          await server.stop();
          if (!isStopping) await server.start().catch(() => {});
        });
      }
    });
  }
  try {
    await Promise.race([serve(), askedToStop]);
  } finally {
    isStopping = true;
    // Only a new database is seeded, so a stop between its migration and its seed would leave it empty for good.
    await Promise.allSettled(prepared);
    await stack.stop();
  }
}
