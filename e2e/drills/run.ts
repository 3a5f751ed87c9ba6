import { query } from "@monoshop/tooling/stack/postgres/server";
import { REGULARS, VICTIM, type Cluster } from "./cluster";
import type { Scene } from "./holds";
import type { Drill } from "./list";
import { isServed, pester, tokenFor } from "./stranger";
import { until } from "./until";
import { Tally, User } from "./user";

const TOKEN_SECONDS = { short: 4, long: 600 };

export interface Report {
  counts: Record<string, number>;
  /** Empty if the drill passed. */
  problems: string[];
}

/** Signs in new users, runs the drill under their load, waits for recovery, and counts. */
export async function runDrill(cluster: Cluster, drill: Drill): Promise<Report> {
  const { provider, stack, servers } = cluster;
  provider.options.accessTokenTtl = TOKEN_SECONDS[drill.hasShortTokens ? "short" : "long"];
  const tally = new Tally();
  const signIn = (account: string): Promise<User> => new User(account, stack.appUrl, tally).signIn();
  const [victim, ...users] = await Promise.all([signIn(VICTIM), ...REGULARS.map(signIn)]);

  function served(rounds = 2): Promise<void> {
    // Two, since one may have begun before now.
    const goals = users.map((user) => user.goodRounds + rounds);
    const isDone = (user: User, n: number): boolean =>
      user.goodRounds >= goals[n]! || tally.signedOut.has(user.account);
    return until("every user is served", () => users.every(isDone));
  }
  const cleanUps: (() => unknown)[] = [];
  const scene: Scene = { ...cluster, users, victim, served, defer: (cleanUp) => void cleanUps.push(cleanUp) };
  const stop = new AbortController();
  const load = Promise.all([pester(cluster, tally, stop.signal), ...users.map((user) => user.work(stop.signal))]);

  const problems: string[] = [];
  try {
    await Promise.race([load, served(1)]);
    await drill.run(scene);
    await Promise.all([served(), everyReplicaServes(scene, tally)]);
  } catch (error) {
    problems.push((error as Error).message);
  }
  stop.abort();
  provider.outage = provider.beforeTokenReply = undefined;
  await Promise.all([load, ...cleanUps.map((cleanUp) => cleanUp())]);

  const counts = {
    Requests: tally.requests,
    Failed: tally.failures.length,
    Invoices: tally.acknowledged.size,
    ...(await auditInvoices(cluster, tally)),
    "Bad requests": tally.badRequests,
    "Let in": tally.letIn.length,
    "Signed out": tally.signedOut.size,
    Died: servers.reduce((sum, { deaths }) => sum + deaths, 0),
  };
  const distinct = (items: Iterable<string>): string => [...new Set(items)].join(", ");
  if (counts.Lost > 0) problems.push("Acknowledged invoices were lost");
  if (counts.Doubled > 0) problems.push("Invoices were saved twice");
  if (counts["Let in"] > 0) problems.push(`Let in: ${distinct(tally.letIn)}`);
  if (drill.isSeamless && counts.Failed > 0) problems.push(`Requests failed: ${distinct(tally.failures)}`);
  if (distinct(tally.signedOut) !== (drill.signsOutVictim ? VICTIM : "")) {
    problems.push(`Signed out: ${distinct(tally.signedOut) || "nobody, though the victim should have been"}`);
  }
  for (const { name, log } of servers.filter(({ deaths }) => deaths > 0)) {
    problems.push([`${name} died:`, ...log.slice(-10)].join("\n"));
  }
  return { counts, problems };
}

/** Asks each directly, since nginx would hide one that has not recovered. */
async function everyReplicaServes(scene: Scene, tally: Tally): Promise<void> {
  const { replicas, stack, victim, users } = scene;
  for (const { name, url } of replicas.web) {
    const isSettled = (user: User) => async () => (await user.readInvoices(url)) || tally.signedOut.has(user.account);
    await until(`${name} serves`, isSettled(users[0]!));
  }
  const wasSignedOut = tally.signedOut.has(VICTIM);
  await until(
    "the victim is served",
    async () => (await victim.readInvoices()) || (!wasSignedOut && tally.signedOut.has(VICTIM)),
  );
  for (const api of stack.apis) {
    for (const { name, url } of replicas[api.name]) {
      await until(`${name} serves`, async () => isServed(url, api, await tokenFor(scene, api)));
    }
  }
}

/** Compares what users were told with what Postgres holds. */
async function auditInvoices({ stack }: Cluster, { acknowledged }: Tally): Promise<{ Lost: number; Doubled: number }> {
  const rows = await query(stack.databaseUrls.invoices!, "select customer, '/invoices/' || id as path from invoices");
  const counts = { Lost: 0, Doubled: 0 };
  for (const [customer, path] of acknowledged) {
    const saved = rows.filter((row) => row.customer === customer);
    if (!saved.some((row) => row.path === path)) counts.Lost++;
    if (saved.length > 1) counts.Doubled++;
  }
  return counts;
}
