import { defineConfig } from "@playwright/test";
import base from "../playwright.config";

export default defineConfig({
  ...base,
  testDir: ".",
  globalSetup: "../src/build.ts",
  outputDir: "../test-results/providers",
});
