// A keyset cursor only leads forward, so a page's address also holds its `trail`: the cursors of the pages before it.
import type { Query } from "../query";

const FIRST = "first";
/** Servers refuse a very long address, so it holds only the latest steps. */
const MAX_STEPS = 20;

const stepsOf = ({ trail }: Query): string[] => (trail ? trail.split(".") : []);

export function nextPage(query: Query, cursor: string): Query {
  return { ...query, cursor, trail: [...stepsOf(query), query.cursor || FIRST].slice(-MAX_STEPS).join(".") };
}

export function previousPage(query: Query): Query | undefined {
  const steps = stepsOf(query);
  const cursor = steps.pop();
  return cursor ? { ...query, cursor: cursor === FIRST ? undefined : cursor, trail: steps.join(".") } : undefined;
}
