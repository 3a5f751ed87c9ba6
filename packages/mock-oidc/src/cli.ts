#!/usr/bin/env node
import { readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { startProvider, type ProviderOptions } from "./index";

const USAGE = `Usage: mock-oidc <options.json>

Starts an OpenID provider on 127.0.0.1 that signs anyone in. For development and tests only.

  <options.json>  Its port, APIs, accounts and clients. Default: the file that MOCK_OIDC_CONFIG names
  -h, --help      Print this text`;

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    options: { help: { type: "boolean", short: "h" } },
    allowPositionals: true,
  });
  if (values.help) return console.log(USAGE);
  const [file = process.env.MOCK_OIDC_CONFIG, extra] = positionals;
  if (extra !== undefined) throw new Error(`Unexpected argument '${extra}'\n\n${USAGE}`);
  if (!file) throw new Error(USAGE);

  const { issuer } = await startProvider(JSON.parse(readFileSync(file, "utf8")) as ProviderOptions);
  console.log(`Development provider at ${issuer}`);
}

main().catch((error: Error) => {
  console.error(error.message);
  process.exit(1);
});
