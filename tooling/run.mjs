// The entry of every npm script. It is plain JavaScript with no imports from node_modules, because on
// a fresh clone there is none yet.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { delimiter, dirname } from "node:path";
import { fileURLToPath } from "node:url";

const [major, minor] = process.versions.node.split(".").map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`MonoShop needs Node 20.19 or later, and this is ${process.versions.node}.`);
  process.exit(1);
}

const root = dirname(dirname(fileURLToPath(import.meta.url)));
process.chdir(root);
// With this Node first, the tools run on the version that was asked for.
process.env.PATH = [dirname(process.execPath), process.env.PATH].join(delimiter);
process.env.NEXT_TELEMETRY_DISABLED = "1";

// pnpm keeps a copy of the lockfile that it installed from, and writes its state file last.
const read = (file) => existsSync(file) && readFileSync(file, "utf8").replaceAll("\r", "");
const isInstalled =
  read("node_modules/.pnpm/lock.yaml") === read("pnpm-lock.yaml") &&
  ["node_modules/.pnpm-workspace-state-v1.json", "tooling/node_modules"].every(existsSync);

if (!isInstalled) {
  const { packageManager } = JSON.parse(readFileSync("package.json", "utf8"));
  const flags = "--frozen-lockfile --config.confirmModulesPurge=false --config.updateNotifier=false";
  // Its output goes to stderr, since stdout may be a token that someone is capturing.
  const { status } = spawnSync(`npx --yes ${packageManager} install ${flags}`, {
    shell: true,
    stdio: ["ignore", 2, 2],
  });
  if (status !== 0) process.exit(status ?? 1);
}

(await import("tsx/esm/api")).register();
const [command, ...args] = process.argv.slice(2);
try {
  // npm drops the `--` before a script's arguments, and pnpm passes it on.
  if (args[0] === "--") args.shift();
  await (await import(`./cli/${command}.ts`)).default.parseAsync(args, { from: "user" });
} catch (error) {
  // These three kinds mean a bug here. The rest are written for the user.
  const isBug = [TypeError, ReferenceError, SyntaxError].some((kind) => error instanceof kind) && !error.code;
  console.error(isBug ? error : error.message || error.code);
  process.exit(1);
}
