import type { Env } from "@monoshop/config";
import { query, type Postgres } from "@monoshop/tooling/stack/postgres/server";
import { startChild, type Child } from "@monoshop/tooling/stack/processes/run";
import type { Service } from "@monoshop/tooling/stack/settings/services";
import { waitUntilReady } from "@monoshop/tooling/stack/build";

/** A place outside the checkout, with the packed files in its `dist`, a Postgres, and the count of checks. */
export class Site {
  passed = 0;
  failed = 0;
  private readonly children: Child[] = [];

  constructor(
    readonly folder: string,
    private readonly postgres: Postgres,
  ) {}

  /** Later checks build on earlier ones, so a failure ends its proof. */
  async check<T>(title: string, body: () => Promise<T>): Promise<T> {
    const result = await body().catch((error: Error & { stdout?: string }) => {
      throw new Error(`${title}\n${error.message}\n${error.stdout ?? ""}`);
    });
    this.passed++;
    console.log(`ok    ${title}`);
    return result;
  }

  readonly fail = (error: Error): void => {
    this.failed++;
    console.log(`FAIL  ${error.message}`);
  };

  async emptyDatabase(name: string): Promise<string> {
    await query(this.postgres.adminUrl, `create database "${name}"`);
    return new URL(name, this.postgres.adminUrl).href;
  }

  /** Runs Node with these variables and no others, until the port answers. */
  async serve(cwd: string, args: string[], port: number, env: Env = {}): Promise<string> {
    const output: string[] = [];
    const child = startChild(process.execPath, args, { cwd, env }, (line) => output.push(line));
    this.children.push(child);
    await waitUntilReady({ name: args[0], port, readyPath: "/healthz" } as Service, child).catch((error: Error) => {
      throw new Error([...output, error.message].join("\n"));
    });
    return `http://127.0.0.1:${port}`;
  }

  async close(): Promise<void> {
    await Promise.all(this.children.map((child) => child.stop()));
    await this.postgres.stop();
  }
}
