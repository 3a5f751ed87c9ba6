import assert from "node:assert/strict";
import { exec } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { root } from "@monoshop/tooling/stack/processes/run";
import type { Site } from "./site";

/** A blank npm project. */
export class Project {
  readonly folder: string;

  constructor(
    private readonly site: Site,
    name: string,
  ) {
    this.folder = join(site.folder, name);
    this.write("package.json", JSON.stringify({ private: true, type: "module" }));
  }

  write(file: string, text: string): void {
    mkdirSync(dirname(join(this.folder, file)), { recursive: true });
    writeFileSync(join(this.folder, file), text);
  }

  /** Runs a command that sees none of the shop's settings. */
  async shell(command: string): Promise<string> {
    const env = Object.entries(process.env).filter(([name]) => !/^MONOCLOUD_|DATABASE_URL$|^NODE_ENV$/.test(name));
    return (await promisify(exec)(command, { cwd: this.folder, env: Object.fromEntries(env) })).stdout;
  }

  /** Installs our tarballs, and other packages at the versions that the first of ours is tested with. */
  async install(ours: string[], others: string[]): Promise<void> {
    const packed = readdirSync(join(this.site.folder, "dist"));
    const tarballs = ours.map((name) => `../dist/${packed.find((file) => file.startsWith(`monoshop-${name}-`))}`);
    const pinned = others.map((name) => {
      const manifest = readFileSync(join(root, "packages", ours[0]!, "node_modules", name, "package.json"), "utf8");
      return `${name}@${(JSON.parse(manifest) as { version: string }).version}`;
    });
    await this.shell(`npm install --no-audit --no-fund --prefer-offline ${[...tarballs, ...pinned].join(" ")}`);
    for (const name of ours) {
      assert.doesNotMatch(this.read(name, "package.json"), /workspace:|catalog:/);
      assert.match(this.read(name, "LICENSE"), /MIT/);
      assert.ok(existsSync(join(this.folder, "node_modules/@monoshop", name, "dist/index.d.mts")), "no types");
    }
  }

  /** Reads a file of one of our packages, as installed. */
  read(name: string, file: string): string {
    return readFileSync(join(this.folder, "node_modules/@monoshop", name, file), "utf8");
  }

  /** Saves each code block of the README that starts with a file's name in a comment. */
  copyReadme(name: string): void {
    const blocks = this.read(name, "README.md").matchAll(/^```tsx?\n(\/\/ (\S+)\n.*?)^```/gms);
    for (const [, code, file] of blocks) this.write(file!, code!);
  }
}
