// These stop a request half way, so that a fault strikes there for certain.
import { decodeJwt } from "jose";
import pg from "pg";
import { VICTIM, type Cluster, type ServiceName } from "./cluster";
import type { Server } from "./server";
import { until } from "./until";
import type { User } from "./user";

export interface Scene extends Cluster {
  users: User[];
  /** Signed in, and idle unless a drill makes a request. */
  victim: User;
  /** Waits until each user has read and written again. */
  served(): Promise<void>;
  /** Runs when the drill ends, however it ends. */
  defer(cleanUp: () => unknown): void;
}

/** Has the first web replica refresh for the victim. Returns once the provider has rotated, with its reply held. */
export async function holdRefresh(scene: Scene): Promise<{ answered: Promise<boolean>; release(): void }> {
  let release: (() => void) | undefined;
  scene.provider.beforeTokenReply = ({ access_token }) => {
    if (release || typeof access_token !== "string" || decodeJwt(access_token).sub !== VICTIM) return;
    return new Promise<void>((resolve) => scene.defer((release = resolve)));
  };
  const answered = scene.victim.readInvoices(scene.replicas.web[0].url);
  await until("the provider has rotated the refresh token", () => release);
  return { answered, release: release! };
}

/** Locks a table, and returns once the replica waits for it. The result unlocks it. */
async function holdTable(
  scene: Scene,
  { service, lock, replica }: { service: ServiceName; lock: string; replica: Server },
  nudge: () => unknown,
): Promise<() => Promise<void>> {
  const client = new pg.Client(scene.stack.databaseUrls[service]);
  client.on("error", () => {}); // A drill may crash Postgres under it.
  await client.connect();
  scene.defer(() => client.end());
  await client.query(`begin; lock table ${lock}`);
  await until(`${replica.name} waits for the lock`, async () => {
    await client.query("select pg_stat_clear_snapshot()");
    const waiting = "select from pg_stat_activity where application_name = $1 and wait_event_type = 'Lock'";
    if ((await client.query(waiting, [replica.name])).rowCount) return true;
    // Everyone may be stuck at the other replica.
    nudge();
  });
  return () => client.end();
}

/** Holds an insert of the first invoices replica. Postgres commits it on release, even if the replica is dead. */
export function holdWrite(scene: Scene): Promise<() => Promise<void>> {
  const target = { service: "invoices", lock: "invoices in share mode", replica: scene.replicas.invoices[0] } as const;
  return holdTable(
    scene,
    target,
    inTurn(scene, (user) => user.writeInvoice()),
  );
}

/** Holds some user's request inside this replica. */
export function holdRequest(scene: Scene, service: ServiceName, replica: Server): Promise<() => Promise<void>> {
  const lock = service === "web" ? "auth_sessions" : service;
  const nudge = inTurn(scene, (user) => (service === "products" ? user.readProducts() : user.readInvoices()));
  return holdTable(scene, { service, lock, replica }, nudge);
}

/** One more request on every fifth call, which the drill waits for before it counts. */
function inTurn({ users, defer }: Scene, request: (user: User) => Promise<unknown>): () => void {
  let calls = 0;
  return () => {
    if (++calls % 5 !== 0) return;
    const answered = request(users[calls % users.length]!);
    defer(() => answered);
  };
}
