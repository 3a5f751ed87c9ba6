import { printTable, whole } from "../table";
import { openClient } from "./client";
import type { Issuer } from "./issuer";
import { startServer } from "./start-server";
import { OURS } from "./variants";

const STOPS = [20_000, 100_000, 200_000];
const BATCH = 5000;

/** In a process of its own, where no other library's memory counts. */
export async function watchMemory(issuer: Issuer): Promise<void> {
  console.log(`Signing and sending ${whole(STOPS.at(-1)!)} more tokens, to watch memory…`);
  const server = await startServer([OURS], issuer.url);
  const port = server.ports[OURS];
  try {
    const rows = [];
    let sent = 0;
    for (const stop of STOPS) {
      for (; sent < stop; sent += BATCH) {
        // Signed first, since the server closes idle connections.
        const tokens = await issuer.tokens(BATCH);
        const client = await openClient(port);
        await client.send(tokens).finally(client.close);
      }
      const { heapUsed, rss } = (await (await fetch(`http://127.0.0.1:${port}/memory`)).json()) as NodeJS.MemoryUsage;
      rows.push({
        "Distinct tokens": whole(stop),
        "Heap MB": (heapUsed / 1e6).toFixed(1),
        "Resident MB": whole(rss / 1e6),
      });
    }
    printTable(`Memory behind ${OURS}, after a garbage collection`, rows);
  } finally {
    await server.stop();
  }
}
