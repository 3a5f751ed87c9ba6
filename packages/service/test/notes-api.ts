import { apis } from "@monoshop/config";
import { text } from "@monoshop/contracts/fields";
import { sql } from "drizzle-orm";
import { z } from "zod";
import { allowAnyone, operation } from "../src/index";

const handler = (handle, contract = {}) => operation({ summary: "", ...contract }, handle);

/** A small API with one route for each way that a request can go. */
export const api = {
  name: apis[0].name,
  migrations: new URL("migrations", import.meta.url),
  routes(router, protect) {
    const echo = handler(async ({ body }) => body, { body: z.object({ title: text(9), text: z.string() }) });
    const whoAmI = handler(async ({ caller }) => caller);
    const badQuery = handler(({ db }) => db.execute(sql`select nothing from notes where id = ${"private-note"}`));
    const bug = handler(async ({ body }) => Promise.reject(Object.assign(new Error(body.message), body)), {
      body: z.any(),
    });
    // Stays in flight for as long as a test holds advisory lock 1.
    const held = handler(({ db }) =>
      db.transaction(async (tx) => ({ rows: (await tx.execute(sql`select pg_advisory_xact_lock(1)`)).rowCount })),
    );

    router.post("/notes", protect({ scopes: [`write:${apis[0].name}`] }), echo);
    router.get("/me{/:name}", protect(), whoAmI);
    router.get("/bad-query", protect(), badQuery);
    router.post("/bug", protect(), bug);
    router.get("/held", allowAnyone, held);
  },
};
