// Each app and package has this as its own config. From the root, `npm test` runs them all with one Postgres.
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig({
  cacheDir: here("node_modules/.vite"),
  resolve: {
    alias: {
      // Outside Next.js this marker throws, as it does in a browser bundle.
      "server-only": here("../apps/web/node_modules/server-only/empty.js"),
      "@": here("../apps/web/src"),
    },
  },
  test: {
    include: ["{,apps/*/,packages/*/,tooling/}test/**/*.test.ts"],
    globalSetup: here("stack/postgres/vitest-setup.ts"),
    // The default leaves a core idle, and these tests mostly wait.
    maxWorkers: "100%",
    testTimeout: 30_000,
    hookTimeout: 60_000,
    restoreMocks: true,
    unstubEnvs: true,
    silent: "passed-only",
  },
});
