import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { loadEnvironment } from "@monoshop/tooling/stack/settings/environment";
import { chromium } from "@playwright/test";

// The headless shell comes first, since it starts a page in a fraction of the time.
const NAMES = [
  "chromium-headless-shell",
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
  "microsoft-edge",
];
const MAC_CHROME = "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome";

/** A file can be there and not run: Ubuntu's `chromium-browser` may be only a note about snap. */
const runs = (path: string): boolean =>
  existsSync(path) &&
  (process.platform === "win32" || spawnSync(path, ["--version"], { timeout: 20_000 }).status === 0);

/** The setting, then one on PATH, then Playwright's own, then the one that npm ships for Linux. */
export async function findBrowser(): Promise<string> {
  const { E2E_BROWSER, PATH = "" } = loadEnvironment();
  if (E2E_BROWSER && !runs(E2E_BROWSER)) throw new Error(`E2E_BROWSER: ${E2E_BROWSER} is not a browser that runs here`);

  const onPath = NAMES.flatMap((name) => PATH.split(delimiter).map((folder) => join(folder, name)));
  const found =
    E2E_BROWSER || ([...onPath, MAC_CHROME, chromium.executablePath()].find(runs) ?? (await unpackShipped()));
  if (found) return (process.env.E2E_BROWSER = found); // Workers inherit it, and need not search again.
  throw new Error(
    "No browser found. Install Chromium or Chrome (Debian: apt-get install chromium), or run " +
      "`npx playwright install --with-deps chromium` in e2e, or set E2E_BROWSER to a browser's path.",
  );
}

async function unpackShipped(): Promise<string | undefined> {
  if (process.platform !== "linux") return;
  const path = await (await import("@sparticuz/chromium")).default.executablePath();
  return runs(path) ? path : undefined;
}
