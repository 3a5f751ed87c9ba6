/**
 * Gives a new workspace the locked versions of one with the same dependencies. Asking pnpm would need the registry,
 * and could move other versions. The entry goes where pnpm sorts it, so that pnpm has nothing to rewrite.
 */
export function copyImporter(lockfile: string, from: string, to: string): string {
  const importers = /(?<=^importers:\s+?)^ {2}\S[^]*?(?=^packages:)/m;
  const entries = importers.exec(lockfile)?.[0].split(/^(?= {2}\S)/m) ?? [];
  const folderOf = (entry: string): string => entry.slice(2, entry.indexOf(":"));
  const model = entries.find((entry) => folderOf(entry) === from);
  if (!model) throw new Error(`pnpm-lock.yaml has no entry for ${from}, whose dependencies a new API starts with.`);

  // An API that was deleted by hand may have left its entry behind.
  const all = [...entries.filter((entry) => folderOf(entry) !== to), model.replace(from, to)];
  return lockfile.replace(importers, () => all.sort((a, b) => (folderOf(a) < folderOf(b) ? -1 : 1)).join(""));
}
