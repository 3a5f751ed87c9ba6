import { once } from "node:events";
import { connect } from "node:net";
import type { Child } from "@monoshop/tooling/stack/processes/run";
import { until } from "./until";

/** A process that drills stop and start, always on one port. */
export class Server {
  /** How often it ended without being told to. */
  deaths = 0;
  readonly log: string[] = [];
  readonly url: string;
  #child?: Child;

  constructor(
    readonly name: string,
    readonly port: number,
    private readonly spawn: (onLine: (line: string) => void) => Child,
  ) {
    this.url = `http://127.0.0.1:${port}`;
  }

  async start(): Promise<void> {
    if (this.#child) return;
    const child = (this.#child = this.spawn((line) => this.log.push(line)));
    void child.exited.then(() => {
      if (this.#child !== child) return;
      this.#child = undefined;
      this.deaths++;
    });
    await until(`${this.name} listens`, () => {
      if (this.#child !== child) throw new Error([`${this.name} did not start:`, ...this.log.slice(-10)].join("\n"));
      return this.isListening();
    });
  }

  async stop(signal: "SIGKILL" | "SIGTERM"): Promise<void> {
    const child = this.#child;
    this.#child = undefined;
    await child?.stop(signal);
  }

  /** Sends SIGTERM, and runs `meanwhile` once the port has closed, which shows that the signal has arrived. */
  async terminate(meanwhile: () => unknown): Promise<void> {
    const stopped = this.stop("SIGTERM");
    await until(`${this.name} stops listening`, async () => !(await this.isListening()));
    await meanwhile();
    await stopped;
  }

  /** To the process alone, and not its group. */
  signal(signal: NodeJS.Signals): void {
    if (this.#child) process.kill(this.#child.pid, signal);
  }

  /** How many lines of its output hold this text. */
  count(text: string): number {
    return this.log.filter((line) => line.includes(text)).length;
  }

  async isListening(): Promise<boolean> {
    const socket = connect(this.port, "127.0.0.1");
    const [{ status }] = await Promise.allSettled([once(socket, "connect")]);
    socket.destroy();
    return status === "fulfilled";
  }
}
