import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { startChild } from "@monoshop/tooling/stack/processes/run";
import { Server } from "./server";
import { until } from "./until";

// Debian puts nginx where only root's PATH looks.
const env = { PATH: [process.env.PATH, "/usr/sbin"].join(delimiter) };

export const hasNginx = spawnSync("nginx", ["-v"], { env }).status === 0;

export class Nginx extends Server {
  /** `ports` has one for each name in the template. */
  constructor(
    private readonly folder: string,
    private readonly ports: Record<string, number>,
  ) {
    const args = ["-p", folder, "-c", "nginx.conf", "-e", "stderr"];
    super("nginx", ports.web!, (onLine) => startChild("nginx", args, { env }, onLine));
    this.#configure();
  }

  /** Reloads with this replica marked `down`, or with none. Requests in flight go on. */
  async leaveOut(replica?: Server): Promise<void> {
    const retired = (): number => this.count("gracefully shutting down");
    const before = retired();
    this.#configure(replica?.name);
    this.signal("SIGHUP");
    await until("nginx has reloaded", () => retired() > before);
  }

  #configure(down?: string): void {
    const template = readFileSync(new URL("nginx.conf", import.meta.url), "utf8");
    const address = (_: string, name: string): string => `127.0.0.1:${this.ports[name]}${name === down ? " down" : ""}`;
    writeFileSync(join(this.folder, "nginx.conf"), template.replace(/\{\{([\w-]+)\}\}/g, address));
  }
}
