import { lock } from "proper-lockfile";

/** Runs `work` in one process at a time. The lock of a process that was killed lapses after ten seconds. */
export async function withLock<Result>(path: string, work: () => Promise<Result>): Promise<Result> {
  const retries = { retries: 3000, minTimeout: 100, maxTimeout: 100 };
  const unlock = await lock(path, { realpath: false, retries, onCompromised() {} });
  return work().finally(() => unlock().catch(() => {}));
}
