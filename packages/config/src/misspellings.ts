import { closest, distance } from "fastest-levenshtein";
import { SettingsError, type Env } from "./settings";

/**
 * A misspelt name would leave its setting at the default without a word. This refuses unknown names that
 * start with `prefix`, and names that are a slip of the hand away from a known one. Names in `ignored` pass.
 */
export function refuseMisspellings(env: Env, known: string[], prefix: RegExp, ignored: string[] = []): void {
  const problems = Object.keys(env).flatMap((name) => {
    if (!env[name] || known.includes(name) || ignored.includes(name)) return [];
    const nearest = closest(name.toUpperCase(), known);
    const isOurs = prefix.test(name) || distance(name.toUpperCase(), nearest) <= 2;
    return isOurs ? `${name}: is not a setting. Did you mean ${nearest}?` : [];
  });
  if (problems.length > 0) throw new SettingsError(problems);
}
