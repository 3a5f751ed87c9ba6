import { defineConfig } from "@playwright/test";
import { findBrowser } from "./src/browser";

export default defineConfig({
  testDir: "tests",
  globalSetup: "./src/build.ts",
  // Each worker starts a whole stack of its own.
  workers: 2,
  retries: 0,
  forbidOnly: Boolean(process.env.CI),
  timeout: 60_000,
  expect: { timeout: 10_000 },
  reporter: "list",
  use: { launchOptions: { executablePath: await findBrowser() }, screenshot: "only-on-failure" },
});
