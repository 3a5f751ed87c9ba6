const proofs: Record<string, () => Promise<{ default(): Promise<void> }>> = {
  "new-api": () => import("../../e2e/outside/new-api"),
  pack: () => import("../../e2e/outside/pack"),
};

/** Checks that are too slow for `npm test`, since each works outside the checkout. CI runs them. */
export default async function prove(names: string[]): Promise<void> {
  const known = Object.keys(proofs);
  if (names.some((name) => !known.includes(name))) throw new Error(`Usage: npm run prove [-- ${known.join("|")}]`);
  for (const name of names.length > 0 ? names : known) await (await proofs[name]!()).default();
}
