import { run } from "./processes/run";

// Turbo looks for itself in the root package, which has no dependencies so that `npm install` is harmless.
const env = { TURBO_GLOBAL_WARNING_DISABLED: "1", TURBO_TELEMETRY_DISABLED: "1", NEXT_TELEMETRY_DISABLED: "1" };

export const turbo = (...args: string[]): Promise<void> => run("turbo", args, { env });

/** Turbo skips whatever has not changed. */
export const build = (...flags: string[]): Promise<void> =>
  turbo("run", "build", "--output-logs=errors-only", ...flags);
