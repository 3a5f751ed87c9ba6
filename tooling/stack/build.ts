import { lock } from "./processes/lock";
import { root, run } from "./processes/run";

// Turbo looks for itself in the root package, which has no dependencies so that `npm install` is harmless.
const env = { TURBO_GLOBAL_WARNING_DISABLED: "1", TURBO_TELEMETRY_DISABLED: "1", NEXT_TELEMETRY_DISABLED: "1" };

export const turbo = (...args: string[]): Promise<void> => run("turbo", args, { env });

/** Turbo skips whatever has not changed. Next refuses to build twice at once, so test workers take turns. */
export async function build(...flags: string[]): Promise<void> {
  const args = ["run", "build", "--output-logs=errors-only", ...flags];
  const unlock = await lock(`${root}node_modules/.build`);
  await run("turbo", args, { env, stdio: "pipe" }).finally(unlock);
}
