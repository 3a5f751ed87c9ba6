import { expect, test } from "vitest";
import { nextPage, previousPage } from "../src/ui/page-trail";

test("the page before the second is the first, with the same search", () => {
  expect(previousPage(nextPage({ q: "mug" }, "7"))).toEqual({ q: "mug", cursor: undefined, trail: "" });
});

test("at any depth the address stays short, and leads to the page before", () => {
  let query = {};
  for (let cursor = 1; cursor <= 5000; cursor++) query = nextPage(query, String(cursor));
  expect(query.trail.length).toBeLessThan(100);
  expect(previousPage(query).cursor).toBe("4999");
});

test("a cursor with no trail has no page before", () => {
  expect(previousPage({ cursor: "7" })).toBeUndefined();
});
