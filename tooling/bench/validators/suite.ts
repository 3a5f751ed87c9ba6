import { interleave, median, ratios, spread } from "../rounds";
import { printTable, whole } from "../table";
import { openClient, type Client } from "./client";
import { startIssuer, type Issuer } from "./issuer";
import { watchMemory } from "./memory";
import { PATH } from "./route";
import { buildServer, startServer, type VariantServer } from "./start-server";
import { OURS, PEERS, variants, type Variant } from "./variants";

const NAMES = Object.keys(variants) as Variant[];
// A shared machine's speed swings by a third within a second. Rounds this short give every variant the same share.
const ROUND_SIZE = 100;
// One round for each order of the five variants.
const BLOCK_ROUNDS = 120;
// A stall of the machine lands on one variant, and it takes many blocks to even that out.
const BLOCKS = 21;
// V8 is still optimising for the first 10,000 requests or so.
const SCHEDULE = { warmUps: BLOCK_ROUNDS, rounds: BLOCKS * BLOCK_ROUNDS };

/** One Express route: unprotected, behind our validator, and behind two others. */
export default async function validators(): Promise<void> {
  await buildServer();
  const issuer = await startIssuer();
  let server: VariantServer | undefined;
  try {
    server = await startServer(NAMES, issuer.url);
    const hundred = await issuer.tokens(ROUND_SIZE);
    await compare("100 tokens in turn", server, () => hundred);

    const fresh = await issuer.tokens((SCHEDULE.warmUps + SCHEDULE.rounds) * ROUND_SIZE);
    await compare("Every token new", server, (round) => fresh.slice(round * ROUND_SIZE, (round + 1) * ROUND_SIZE));

    // After the load, so that whatever a validator has cached is put to the test too.
    for (const name of [OURS, ...PEERS] as const) await expectRefusals(name, server, issuer);
    console.log("\nEvery reply was 200, and each validator refuses bad tokens.");
    await watchMemory(issuer);
  } finally {
    await server?.stop();
    issuer.stop();
  }
}

async function compare(title: string, { ports }: VariantServer, tokensOf: (round: number) => string[]): Promise<void> {
  const clients = {} as Record<Variant, Client>;
  try {
    for (const name of NAMES) clients[name] = await openClient(ports[name]);
    const times = await interleave(NAMES, SCHEDULE, (name, round) => clients[name].send(tokensOf(round)));
    const rates = (name: Variant): number[] => ratesByBlock(times[name]);
    const fasterPeer = PEERS.reduce((a, b) => (median(ratios(rates(a), rates(b))) > 1 ? a : b));
    printTable(
      `${title}: median (middle half) of ${BLOCKS} blocks of ${whole(BLOCK_ROUNDS * ROUND_SIZE)} requests`,
      NAMES.map((name) => ({
        Variant: name,
        "Requests/s": whole(median(rates(name))),
        "Against unprotected": spread(ratios(rates(name), rates("unprotected"))),
        "Against faster peer": spread(ratios(rates(name), rates(fasterPeer))),
      })),
    );
  } finally {
    for (const client of Object.values(clients)) client.close();
  }
}

/** From a block's total time. The median round would leave out the rounds that paid for a garbage collection. */
function ratesByBlock(times: number[]): number[] {
  return Array.from({ length: BLOCKS }, (_, block) => {
    const total = times.slice(block * BLOCK_ROUNDS, (block + 1) * BLOCK_ROUNDS).reduce((sum, time) => sum + time);
    return (BLOCK_ROUNDS * ROUND_SIZE * 1000) / total;
  });
}

/** A validator that is set up wrongly and lets everything in would win. */
async function expectRefusals(name: Variant, { ports }: VariantServer, issuer: Issuer): Promise<void> {
  for (const [fault, token] of Object.entries(await issuer.badTokens())) {
    const { status } = await fetch(`http://127.0.0.1:${ports[name]}${PATH}`, {
      headers: { authorization: `Bearer ${token}` },
    });
    if (status !== 401 && status !== 403) throw new Error(`${name} answered ${status} to a token with ${fault}`);
  }
}
