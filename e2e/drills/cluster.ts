import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { apis } from "@monoshop/config";
import { startProvider, type Controls } from "@monoshop/mock-oidc";
import { prepareDatabases } from "@monoshop/tooling/stack/postgres/databases";
import { providerOptions } from "@monoshop/tooling/stack/settings/local-provider";
import { freePorts } from "@monoshop/tooling/stack/processes/ports";
import type { Postgres } from "@monoshop/tooling/stack/postgres/server";
import { startRedis, type TestRedis } from "@monoshop/tooling/stack/redis";
import { replicaOf, servicesOf } from "@monoshop/tooling/stack/settings/services";
import { readPlan, type Stack } from "@monoshop/tooling/stack/settings/plan";
import { startService } from "@monoshop/tooling/stack/build";
import { Nginx } from "./nginx";
import { Server } from "./server";

export const SERVICES = ["web", "products", "invoices"] as const;
export type ServiceName = (typeof SERVICES)[number];

/** The accounts that make the load, and one more whose refresh a drill can interrupt. */
export const REGULARS = ["user-1", "user-2", "user-3"];
export const VICTIM = "victim";

export interface Cluster {
  stack: Stack;
  provider: Controls;
  postgres: Postgres;
  redis: TestRedis;
  nginx: Nginx;
  replicas: Record<ServiceName, [Server, Server]>;
  /** nginx and every replica. */
  servers: Server[];
}

export type Defer = (cleanUp: () => unknown) => void;

/** The production builds, two of each, behind nginx. Whatever it starts, it hands to `defer` at once. */
export async function startCluster(defer: Defer): Promise<Cluster> {
  const names = ["provider", ...SERVICES.flatMap((name) => [name, `${name}-1`, `${name}-2`])];
  const dataDir = mkdtempSync(join(tmpdir(), "monoshop-drills-"));
  defer(() => rmSync(dataDir, { recursive: true, force: true }));
  const redis = await startRedis();
  defer(redis.stop);
  const ports = Object.fromEntries((await freePorts(names.length)).map((port, n) => [names[n]!, port]));
  const stack = readPlan({
    PATH: process.env.PATH,
    MONOSHOP_DATA_DIR: dataDir,
    MOCK_OIDC_PORT: String(ports.provider),
    MONOCLOUD_AUTH_APP_URL: `http://127.0.0.1:${ports.web}`,
    PRODUCTS_API_URL: `http://127.0.0.1:${ports.products}`,
    INVOICES_API_URL: `http://127.0.0.1:${ports.invoices}`,
    REDIS_URL: redis.url,
  });
  const scopes = apis.flatMap((api) => api.scopes);
  const accounts = [...REGULARS, VICTIM].map((id) => ({ id, name: id, scopes }));
  const provider = await startProvider({ ...providerOptions(stack), accounts, controls: true });
  defer(provider.close);
  const postgres = (await prepareDatabases(stack))!;
  defer(postgres.stop);

  const services = servicesOf(stack);
  function replica(serviceName: ServiceName, n: number): Server {
    const service = services.find(({ name }) => name === serviceName)!;
    const name = `${serviceName}-${n}`;
    // PGAPPNAME lets a drill ask Postgres which replica waits for a lock.
    const own = replicaOf(service, ports[name]!, { PGAPPNAME: name });
    return new Server(name, own.port, (onLine) => startService(own, "production", onLine));
  }
  const pair = (name: ServiceName): [Server, Server] => [replica(name, 1), replica(name, 2)];
  const replicas = { web: pair("web"), products: pair("products"), invoices: pair("invoices") };
  const nginx = new Nginx(dataDir, ports);
  const servers = [nginx, ...Object.values(replicas).flat()];
  defer(() => Promise.all(servers.map((server) => server.stop("SIGKILL"))));
  await Promise.all(servers.map((server) => server.start()));
  return { stack, provider: provider.controls!, postgres, redis, nginx, replicas, servers };
}
