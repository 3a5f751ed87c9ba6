import { randomBytes } from "node:crypto";
import { existsSync, linkSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** A random secret that is made on first use and then kept, in a file that only its owner can read. */
export function secret(dataDir: string, name: string): string {
  const file = join(dataDir, "secrets", name);
  if (!existsSync(file)) {
    const draft = `${file}.${process.pid}`;
    mkdirSync(join(dataDir, "secrets"), { recursive: true, mode: 0o700 });
    writeFileSync(draft, randomBytes(32).toString("base64url"), { mode: 0o600, flush: true });
    try {
      // Unlike a rename, this cannot replace the secret of an app that is starting beside us.
      linkSync(draft, file);
    } catch {
      if (!existsSync(file)) renameSync(draft, file); // Some file systems have no links.
    }
    rmSync(draft, { force: true });
  }
  return readFileSync(file, "utf8");
}
