import { readFileSync } from "node:fs";

/** Resolves on Ctrl-C, on a closed terminal, or when the npm above us is killed, which sends no signal down. */
export function whenAskedToStop(): Promise<void> {
  return new Promise((resolve) => {
    for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => resolve());
    for (const stream of [process.stdout, process.stderr]) stream.on("error", () => resolve());
    const first = ancestry();
    setInterval(() => ancestry() !== first && resolve(), 250).unref();
  });
}

/** On Linux, npm runs a script under a shell that stays, so npm is our parent's parent. */
function ancestry(): string {
  try {
    const status = readFileSync(`/proc/${process.ppid}/status`, "utf8");
    const isScriptShell = process.env.npm_lifecycle_event && /^Name:\s+(da)?sh$/m.test(status);
    return `${process.ppid} ${isScriptShell ? /^PPid:.*/m.exec(status) : ""}`;
  } catch {
    return String(process.ppid);
  }
}
