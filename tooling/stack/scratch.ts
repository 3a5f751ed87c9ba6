import { randomUUID } from "node:crypto";
import { apis, apiSettingName, type ApiName, type Env } from "@monoshop/config";
import { startProvider, type Controls, type ProviderOptions } from "@monoshop/mock-oidc";
import { requestToken } from "@monoshop/mock-oidc/client";
import { query } from "./postgres/server";
import { freePort } from "./processes/ports";
import { scratchFolder } from "./processes/reaper";
import type { OnLine, Program, Server } from "./processes/server";
import { providerOptions } from "./settings/local-provider";
import { readPlan } from "./settings/plan";
import { Stack } from "./stack";

/** Settings that move every part to a free port. */
export async function freePortSettings(): Promise<Env> {
  const env: Env = { WEB_PORT: String(await freePort()), MOCK_OIDC_PORT: String(await freePort()) };
  for (const { name } of apis) env[apiSettingName(name, "API_URL")] = `http://127.0.0.1:${await freePort()}`;
  return env;
}

export interface ScratchOptions {
  /** What to start. By default the web app and every API. */
  parts?: string[];
  /** Changes to the local provider's registrations. */
  provider?: Partial<ProviderOptions>;
  /** Takes the place of `lines`, where there would be too much to keep. */
  onLine?: OnLine;
}

/** The production builds, started as the launcher starts them, but on free ports, fresh data and no `.env`. */
export class ScratchStack extends Stack {
  /** Everything that the servers printed. */
  readonly lines: { name: string; line: string }[] = [];
  /** The local provider runs in this process, where a test can reach its controls. */
  provider!: Controls;

  static async start(settings: Env = {}, { parts, provider, onLine }: ScratchOptions = {}): Promise<ScratchStack> {
    const data = scratchFolder();
    const env = { PATH: process.env.PATH, MONOSHOP_DATA_DIR: data.path, ...(await freePortSettings()), ...settings };
    const stack: ScratchStack = new ScratchStack(readPlan(env), {
      onLine: onLine ?? ((name, line) => stack.lines.push({ name, line })),
    });
    stack.defer(data.remove);
    try {
      if (stack.plan.local) {
        const running = await startProvider({ ...providerOptions(stack.plan), ...provider, controls: true });
        stack.defer(running.close);
        stack.provider = running.controls!;
      }
      const names = parts ?? [...apis.map(({ name }) => name), "web"];
      await stack.prepare(names);
      await Promise.all(names.map((name) => stack.start(stack.service(name))));
      return stack;
    } catch (error) {
      await stack.stop();
      throw error;
    }
  }

  get log(): string[] {
    return this.lines.map(({ line }) => line);
  }

  get issuer(): string {
    return this.plan.local?.issuer ?? this.plan.env.MONOCLOUD_AUTH_TENANT_DOMAIN!;
  }

  /** One more process of a part, on a port of its own. The web app reads `PORT`, and an API `API_PORT`. */
  async addReplica(name: string, env?: Env, changes?: Partial<Program>): Promise<Server> {
    const [service, port] = [this.service(name), await freePort()];
    const ports = { PORT: String(port), API_PORT: String(port) };
    return this.start({ ...service, port, env: { ...service.env, ...ports, ...env }, ...changes });
  }

  /** An access token from the local provider, through the code flow. */
  async token(name: ApiName, account: string, scopes?: readonly string[]): Promise<string> {
    const api = this.plan.apis.find((entry) => entry.name === name)!;
    const request = { issuer: this.issuer, account, audience: api.audience, scopes: scopes ?? api.scopes };
    return (await requestToken(request)).access_token;
  }

  sql(part: string, ...statements: string[]): Promise<Record<string, unknown>[]> {
    return query(this.plan.databaseUrls[part]!, ...statements);
  }

  async emptyDatabase(): Promise<string> {
    const [{ adminUrl }, name] = [await this.postgres(), randomUUID()];
    await query(adminUrl, `create database "${name}"`);
    return new URL(name, adminUrl).href;
  }

  /** Nothing here is worth a clean shutdown. */
  override stop(): Promise<void> {
    return super.stop("SIGKILL");
  }
}
