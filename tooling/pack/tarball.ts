import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { root, run } from "../stack/processes/run";

type Table = Record<string, string>;

interface Manifest {
  exports: Table;
  dependencies: Table;
  devDependencies: Table;
  scripts: Table;
  publishConfig?: { bin: Table };
}

const readJson = <T>(...path: string[]): T => JSON.parse(readFileSync(join(...path), "utf8")) as T;

/** In the workspace a package exports its source. Its tarball holds JavaScript and types under the same names. */
export async function writeTarball(name: string, folder: string): Promise<void> {
  const [source, stage] = [join(root, "packages", name), join(folder, `.${name}`)];
  const manifest = readJson<Manifest>(source, "package.json");
  const entries = [...Object.values(manifest.exports), ...Object.values(manifest.publishConfig?.bin ?? {})];
  // One file for each module, so that "use client" and "server-only" keep their boundaries.
  const flags = ["--unbundle", "--dts", "--log-level=error", `--out-dir=${join(stage, "dist")}`];
  await run("tsdown", [...entries, ...flags], { cwd: source });

  writeFileSync(join(stage, "package.json"), JSON.stringify(packedManifest(manifest, source), null, 2));
  for (const file of [join(source, "README.md"), join(root, "LICENSE")]) cpSync(file, join(stage, basename(file)));
  await run("npm", ["pack", "--pack-destination=..", "--loglevel=error"], { cwd: stage, stdio: [0, "ignore", 2] });
  rmSync(stage, { recursive: true });
}

function packedManifest(manifest: Manifest, source: string): object {
  const { license, engines } = readJson<{ license: string; engines: Table }>(root, "package.json");
  const built = (paths: Table): Table =>
    Object.fromEntries(Object.entries(paths).map(([key, path]) => [key, path.replace(/src(.*)\.tsx?$/, "dist$1.mjs")]));
  // Our types mention those of our dependencies, so a user needs them too.
  const needed = Object.keys(manifest.dependencies).flatMap((name) =>
    `@types/${name}` in manifest.devDependencies ? [`@types/${name}`, name] : name,
  );
  const rangeOf = (name: string): string =>
    `^${readJson<{ version: string }>(source, "node_modules", name, "package.json").version}`;
  return {
    ...manifest,
    license,
    engines,
    exports: built(manifest.exports),
    bin: manifest.publishConfig && built(manifest.publishConfig.bin),
    dependencies: Object.fromEntries(needed.map((name) => [name, rangeOf(name)])),
    devDependencies: undefined,
    publishConfig: undefined,
    scripts: undefined,
  };
}
