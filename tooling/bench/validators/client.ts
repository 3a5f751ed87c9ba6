import { once } from "node:events";
import { connect, type Socket } from "node:net";
import { PATH, PRODUCT } from "./route";

const CONNECTIONS = 20;
const TIMEOUT_MS = 10_000;
const BODY = JSON.stringify(PRODUCT);

export interface Client {
  /** Calls the route once with each token, and returns the milliseconds taken. Throws unless every reply is 200. */
  send(tokens: string[]): Promise<number>;
  close(): void;
}

/** autocannon connects anew for each run. That would outweigh a round of 100 requests, and flatter every validator. */
export async function openClient(port: number): Promise<Client> {
  const sockets = Array.from({ length: CONNECTIONS }, () => connect({ port, host: "127.0.0.1", noDelay: true }));
  await Promise.all(sockets.map((socket) => once(socket.setEncoding("latin1"), "connect")));
  return {
    async send(tokens) {
      const queue = tokens.map(
        (token) => `GET ${PATH} HTTP/1.1\r\nHost: bench\r\nAuthorization: Bearer ${token}\r\n\r\n`,
      );
      const start = performance.now();
      await Promise.all(sockets.map((socket) => drain(queue, socket)));
      return performance.now() - start;
    },
    close: () => sockets.forEach((socket) => socket.destroy()),
  };
}

/** Takes requests from a queue that the other connections share, one at a time, until it is empty. */
function drain(queue: string[], socket: Socket): Promise<void> {
  return new Promise<void>((resolve, reject) => {
    let reply = "";
    const next = (): unknown => (queue.length > 0 ? socket.write(queue.pop()!) : resolve());
    socket.setTimeout(TIMEOUT_MS, () => reject(new Error("The server did not answer")));
    socket.on("error", reject).on("data", (text: string) => {
      reply += text;
      // A refusal is quick, and would pass for speed.
      if (!reply.startsWith("HTTP/1.1 200")) return reject(new Error(`The server answered ${reply.split("\r")[0]}`));
      if (!reply.endsWith(BODY)) return;
      reply = "";
      next();
    });
    next();
  }).finally(() =>
    socket.setTimeout(0).removeAllListeners("data").removeAllListeners("error").removeAllListeners("timeout"),
  );
}
