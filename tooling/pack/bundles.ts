import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import { apis } from "@monoshop/config";
import { root } from "../stack/processes/run";
import { findForbiddenContent } from "./forbidden-content";

export function writeBundles(folder: string): void {
  for (const app of [...apis.map(({ name }) => `${name}-api`), "web"]) {
    const [source, bundle] = [join(root, "apps", app), join(folder, app)];
    if (app === "web") {
      // Links stay relative, so the bundle can move. Those to packages that Next left out lead nowhere.
      cpSync(join(source, "dist"), bundle, { recursive: true, verbatimSymlinks: true, filter: existsSync });
    } else {
      for (const part of ["dist", "migrations"]) cpSync(join(source, part), join(bundle, part), { recursive: true });
    }
    cpSync(join(root, "LICENSE"), join(bundle, "LICENSE"));
    const problems = findForbiddenContent(bundle, process.env);
    if (problems.length > 0) throw new Error([`The ${app} bundle must not be deployed:`, ...problems].join("\n  "));
  }
}
