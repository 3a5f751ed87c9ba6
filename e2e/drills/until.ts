import { setTimeout as sleep } from "node:timers/promises";

/** Generous, since it only bounds a drill that has already failed. */
const GIVE_UP_MS = 30_000;

/** Asks until the answer is yes. `what` completes "Gave up waiting until". */
export async function until(what: string, check: () => unknown): Promise<void> {
  const deadline = Date.now() + GIVE_UP_MS;
  while (!(await check())) {
    if (Date.now() > deadline) throw new Error(`Gave up waiting until ${what}`);
    await sleep(50);
  }
}
