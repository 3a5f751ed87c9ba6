import { printTable } from "../bench/table";
import { startCluster, type Cluster, type Defer } from "../../e2e/drills/cluster";
import { drills } from "../../e2e/drills/list";
import { hasNginx } from "../../e2e/drills/nginx";
import { runDrill } from "../../e2e/drills/run";
import { hasRedis } from "../stack/redis";
import { build } from "../stack/build";
import { whenAskedToStop } from "../stack/launcher/stop-request";

/** `npm run drills` runs them all, `npm run drills -- quick` those for CI, and `npm run drills -- redis` one. */
export default async function runDrills(args: string[]): Promise<void> {
  const known = Object.keys(drills);
  const names = args.flatMap((arg) => (arg === "quick" ? known.filter((name) => drills[name]!.isQuick) : [arg]));
  if (names.some((name) => !known.includes(name))) {
    throw new Error(`Usage: npm run drills [-- quick|${known.join("|")}]`);
  }
  if (!hasNginx || !hasRedis) throw new Error(`The drills need ${hasNginx ? "redis-server" : "nginx"}. Install it.`);
  await build();

  const cleanUps: (() => unknown)[] = [];
  const defer: Defer = (cleanUp) => void cleanUps.push(cleanUp);
  async function cleanUp(): Promise<void> {
    while (cleanUps.length > 0) await cleanUps.pop()!();
  }
  const interrupted = whenAskedToStop().then(() => Promise.reject(new Error("Interrupted")));

  const rows: Record<string, string>[] = [];
  let cluster: Cluster | undefined;
  try {
    for (const name of names.length > 0 ? names : known) {
      cluster ??= await Promise.race([startCluster(defer), interrupted]);
      const { counts, problems } = await Promise.race([runDrill(cluster, drills[name]!), interrupted]);
      const result = problems.length > 0 ? "failed" : "passed";
      console.log([`${name} ${result}`, ...problems].join("\n  "));
      const cells = Object.entries(counts).map(([heading, count]) => [heading, String(count)]);
      rows.push({ Drill: name, ...Object.fromEntries(cells), Result: result });
      if (result === "passed") continue;
      // The next drill must not inherit the wreck.
      await cleanUp();
      cluster = undefined;
    }
  } finally {
    await cleanUp();
  }

  printTable("Failure drills", rows);
  const failed = rows.filter(({ Result }) => Result === "failed").length;
  console.log(`\n${rows.length - failed} passed, ${failed} failed`);
  if (failed > 0) process.exitCode = 1;
}
