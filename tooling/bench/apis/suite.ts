import type { ScratchStack } from "../../stack/scratch";
import { race } from "../load";
import { median, ratios, spread } from "../rounds";
import { INVOICES_EACH } from "../rows";
import { API_NAMES, bearer, bundled, startProbed, withRows, type Name } from "../stack";
import { printTable, whole } from "../table";

const CALLERS = 20;
// V8 is still optimising for the first 10,000 requests or so.
const SCHEDULE = { warmUps: 20, rounds: 24 };
const ROUND_SIZE = 500;

/** Each API's first page, against a bare Express route that runs the same query. */
export default (): Promise<void> =>
  withRows(CALLERS * INVOICES_EACH, async (stack) => {
    const rows = [];
    for (const name of API_NAMES) rows.push(await compare(stack, name));
    printTable("The APIs against a bare route", rows);
  });

async function compare(stack: ScratchStack, name: Name): Promise<Record<string, string>> {
  const path = `/${name}`;
  const [bare, api] = [await startProbed(stack, name, await bundled("apis/bare.ts")), await startProbed(stack, name)];
  const subjects = Array.from({ length: CALLERS }, (_, n) => `user-${n}`);
  const callers = await Promise.all(
    subjects.map(async (sub) => ({ ...(await bearer(stack, name, { sub })), "x-subject": sub })),
  );
  const read = async (url: string): Promise<string> => (await fetch(url + path, { headers: callers[0] })).text();
  const actual = await read(api.url);
  if (actual !== (await read(bare.url)) || JSON.parse(actual).length !== 50) {
    throw new Error(`The API and the bare route must answer GET ${path} with the same 50 items`);
  }

  const calls = Array.from({ length: ROUND_SIZE }, (_, n) => ({ path, headers: callers[n % CALLERS]! }));
  const rates = await race({ bare: bare.url, api: api.url }, SCHEDULE, () => calls);
  return {
    Route: `GET ${path}`,
    "Requests/s": whole(median(rates.api)),
    "Against bare": spread(ratios(rates.api, rates.bare)),
    "Peak resident MB": whole((await api.usage()).peakRss / 1e6),
  };
}
