import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { options } from "./fixture";

const folder = mkdtempSync(join(tmpdir(), "mock-oidc-"));
const config = join(folder, "options.json");
writeFileSync(config, JSON.stringify(options));
afterAll(() => rmSync(folder, { recursive: true }));

function start(args, MOCK_OIDC_CONFIG) {
  const cli = spawn(process.execPath, ["--import", "tsx", "../src/cli.ts", ...args], {
    cwd: import.meta.dirname,
    env: { ...process.env, MOCK_OIDC_CONFIG },
  });
  onTestFinished(() => void cli.kill());
  return cli;
}

async function run(args, MOCK_OIDC_CONFIG?) {
  const cli = start(args, MOCK_OIDC_CONFIG);
  const [stdout, stderr, [code]] = await Promise.all([text(cli.stdout), text(cli.stderr), once(cli, "close")]);
  return { stdout, stderr, code };
}

test("--help prints the usage and starts nothing, even beside an options file", async () => {
  expect(await run([config, "--help"])).toMatchObject({ code: 0, stdout: expect.stringMatching(/^Usage: mock-oidc/) });
});

test.each(["--port", "other.json"])("%s after the options file is named, and nothing starts", async (argument) => {
  expect(await run([config, argument])).toEqual({ code: 1, stdout: "", stderr: expect.stringContaining(argument) });
});

test("with no options file it fails with the usage", async () => {
  expect(await run([])).toEqual({ code: 1, stdout: "", stderr: expect.stringContaining("Usage: mock-oidc") });
});

test.each([
  ["MOCK_OIDC_CONFIG", [], config],
  ["its argument, which wins over MOCK_OIDC_CONFIG", [config], "missing.json"],
])("it serves the options named by %s", async (_name, args, variable) => {
  const [issuer] = String(await once(start(args, variable).stdout, "data")).match(/http\S+/);
  const discovery = await fetch(`${issuer}/.well-known/openid-configuration`);
  expect(await discovery.json()).toMatchObject({ issuer });
});
