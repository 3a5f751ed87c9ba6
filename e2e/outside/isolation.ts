import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { apis, apiSettingName, type Api } from "@monoshop/config";
import { requestToken } from "@monoshop/mock-oidc/client";
import { prepareDatabases } from "@monoshop/tooling/stack/postgres/databases";
import { providerOptions } from "@monoshop/tooling/stack/settings/local-provider";
import { freePorts } from "@monoshop/tooling/stack/processes/ports";
import { root, startChild } from "@monoshop/tooling/stack/processes/run";
import { providerOptionsFile, servicesOf } from "@monoshop/tooling/stack/settings/services";
import { readPlan } from "@monoshop/tooling/stack/settings/plan";
import { waitUntilReady } from "@monoshop/tooling/stack/build";

export type Check = (title: string, body: () => Promise<unknown>) => Promise<void>;

/** Starts the provider and every listed API with the launcher's settings, and tries each API's token at each API. */
export async function showIsolation(dataDir: string, check: Check): Promise<void> {
  const [providerPort, ...ports] = await freePorts(1 + apis.length);
  const urls = apis.map(({ name }, n) => [apiSettingName(name, "API_URL"), `http://127.0.0.1:${ports[n]}`]);
  const stack = readPlan({
    NODE_ENV: "development",
    MONOSHOP_DATA_DIR: dataDir,
    MOCK_OIDC_PORT: String(providerPort),
    ...Object.fromEntries(urls),
  });
  writeFileSync(providerOptionsFile(stack), JSON.stringify(providerOptions(stack)), { mode: 0o600 });

  const postgres = await prepareDatabases(stack);
  const output: string[] = [];
  const running = servicesOf(stack)
    .filter(({ name }) => name !== "web")
    .map((service) => {
      const source = `../${service.folder}/${service.entry.replace(/^dist(.*)mjs$/, "src$1ts")}`;
      const options = { cwd: `${root}tooling`, env: service.env };
      return {
        service,
        child: startChild(process.execPath, ["--import=tsx", source], options, (line) => output.push(line)),
      };
    });
  try {
    await Promise.all(running.map(({ service, child }) => waitUntilReady(service, child))).catch((error: Error) => {
      throw new Error([...output, error.message].join("\n"));
    });
    await tryTokens(stack.local!.issuer, stack.apis, check);
  } finally {
    await Promise.all(running.map(({ child }) => child.stop()));
    await postgres?.stop();
  }
}

async function tryTokens(issuer: string, all: Api[], check: Check): Promise<void> {
  for (const own of all) {
    const { access_token } = await requestToken({ issuer, account: "admin", ...own });
    for (const { name, url } of all) {
      const expected = name === own.name ? 200 : 401;
      await check(`a token for ${own.name} is ${expected} at ${name}`, async () => {
        const response = await fetch(`${url}/${name}`, { headers: { authorization: `Bearer ${access_token}` } });
        assert.equal(response.status, expected);
        if (response.ok) assert.notDeepEqual(await response.json(), [], "the seed left nothing to read");
      });
    }
  }
}
