import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import { SERVICES } from "./cluster";
import { holdRefresh, holdRequest, holdWrite, type Scene } from "./holds";
import { until } from "./until";

export interface Drill {
  isQuick?: boolean;
  /** Users should notice nothing, so one failed request fails the drill. */
  isSeamless?: boolean;
  /** Tokens are renewed all through the drill. Not with `kill -9`, which could then sign out anyone. */
  hasShortTokens?: boolean;
  signsOutVictim?: boolean;
  run(scene: Scene): Promise<void>;
}

const PROVIDER_OUTAGE_MS = 60_000;

export const drills: Record<string, Drill> = {
  "kill-web": {
    isQuick: true,
    signsOutVictim: true,
    async run(scene) {
      const { replicas, victim } = scene;
      const refresh = await holdRefresh(scene);
      await replicas.web[0].stop("SIGKILL");
      refresh.release();
      await replicas.web[0].start();
      // The only copy of the new refresh token died with the process. One sign-in must mend that.
      assert.ok(!(await victim.readInvoices()), "a spent refresh token still worked");
      await victim.signIn();
    },
  },

  "kill-api": {
    isQuick: true,
    async run(scene) {
      const [replica] = scene.replicas.invoices;
      const release = await holdWrite(scene);
      await replica.stop("SIGKILL");
      await release();
      await scene.served();
      await replica.start();
    },
  },

  "kill-all": {
    async run(scene) {
      const { servers, redis, postgres, provider } = scene;
      await holdWrite(scene);
      provider.outage = 503;
      await Promise.all([...servers.map((server) => server.stop("SIGKILL")), redis.stop()]);
      // They come back in the worst order: the apps first, and what they need last.
      const apis = [...scene.replicas.products, ...scene.replicas.invoices];
      const waits = (): number[] => apis.map((api) => api.count("Waiting for the database"));
      const before = waits();
      let started: Promise<unknown> | undefined;
      await postgres.restart("immediate", () => {
        started = Promise.allSettled(servers.map((server) => server.start()));
        return until("the APIs miss Postgres", () => waits().every((count, n) => count > before[n]!));
      });
      await Promise.all([started, redis.start()]);
      provider.outage = undefined;
    },
  },

  postgres: {
    hasShortTokens: true,
    async run(scene) {
      const refresh = await holdRefresh(scene);
      await holdWrite(scene);
      await scene.postgres.restart("immediate", async () => {
        // The new refresh token arrives with nowhere to save it.
        refresh.release();
        await sleep(1000);
      });
      await refresh.answered;
      await scene.served();
      // A clean shutdown breaks connections in another way: it sends each an error first.
      await holdWrite(scene);
      await scene.postgres.restart("fast");
    },
  },

  redis: {
    isQuick: true,
    isSeamless: true,
    async run({ redis, replicas, served }) {
      const apis = [...replicas.products, ...replicas.invoices];
      const connections = (): number[] => apis.map((api) => api.count("Connected to Redis"));
      await redis.stop();
      await served();
      const before = connections();
      await redis.start();
      await until("every API is back on Redis", () => connections().every((count, n) => count > before[n]!));
    },
  },

  provider: {
    hasShortTokens: true,
    async run({ provider, users }) {
      provider.outage = 503;
      await sleep(PROVIDER_OUTAGE_MS);
      assert.ok(!(await users[0]!.readInvoices()), "the outage did not outlast the tokens");
      provider.outage = undefined;
    },
  },

  "rotate-key": {
    hasShortTokens: true,
    async run({ provider, users, served }) {
      for (const withdraw of [false, true]) {
        await provider.rotateKey({ withdraw });
        const before = provider.grants.length;
        await until("every user has a token of the new key", () =>
          users.every((user) => provider.grants.slice(before).some(({ account }) => account === user.account)),
        );
        await served();
      }
    },
  },

  "late-refresh": {
    async run(scene) {
      const [replica] = scene.replicas.web;
      const refresh = await holdRefresh(scene);
      // The request gives up on the provider, so no open connection keeps the process alive.
      await refresh.answered;
      await scene.nginx.leaveOut(replica);
      // Time enough for a process that does not wait for its refresh to be gone.
      await replica.terminate(() => sleep(2000).then(refresh.release));
      await replica.start();
      await scene.nginx.leaveOut();
    },
  },

  rolling: {
    isQuick: true,
    isSeamless: true,
    hasShortTokens: true,
    async run(scene) {
      for (const service of SERVICES) {
        for (const replica of scene.replicas[service]) {
          const release = await holdRequest(scene, service, replica);
          await scene.nginx.leaveOut(replica);
          await replica.terminate(release);
          await replica.start();
          await scene.nginx.leaveOut();
        }
      }
    },
  },
};
