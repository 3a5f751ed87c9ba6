import { existsSync } from "node:fs";
import { join } from "node:path";

/** Postgres cuts identifiers at 63 bytes. This leaves room for `monoshop_` and for the suffix of an index. */
const MAX_LENGTH = 40;

const reserved: [RegExp, string][] = [
  [/^(web|provider)$/, "another service has that name"],
  [/^(docs|healthz|readyz)$/, "every API already serves that path"],
  [/^pg-/, "Postgres keeps the prefix pg_ for its own tables"],
  [/^monocloud(-|$)/, "its settings would be taken for misspelt MONOCLOUD_ ones"],
  [/^(con|prn|aux|nul|com\d|lpt\d)$/, "Windows allows no file of that name"],
];

export const appFolder = (name: string): string => `apps/${name}-api`;
export const contractFile = (name: string): string => `packages/contracts/src/${name}.ts`;

/** The name becomes a path, a scope, a setting and a table, but never an identifier in code, so keywords are fine. */
export function checkName(root: string, name: string, listed: readonly { name: string }[]): void {
  function refuse(reason: string): never {
    throw new Error(`An API cannot be called ${JSON.stringify(name)}: ${reason}.`);
  }
  if (!/^[a-z][a-z\d]*(-[a-z\d]+)*$/.test(name))
    refuse("start with a letter, and use lower-case letters, digits and single hyphens, as in gift-cards");
  if (name.length > MAX_LENGTH) refuse(`it is over ${MAX_LENGTH} characters, and Postgres would cut it short`);
  for (const [pattern, reason] of reserved) if (pattern.test(name)) refuse(reason);
  if (listed.some((api) => api.name === name)) refuse("there is one already");
  for (const path of [appFolder(name), contractFile(name)]) if (existsSync(join(root, path))) refuse(`${path} exists`);
}
