import lockfile from "proper-lockfile";

/** Waits for its turn among processes, and returns the release. The lock of a killed process lapses in ten seconds. */
export async function lock(path: string): Promise<() => Promise<void>> {
  const retries = { retries: 18_000, minTimeout: 100, maxTimeout: 100 };
  const unlock = await lockfile.lock(path, { realpath: false, retries, onCompromised() {} });
  return () => unlock().catch(() => {});
}
