import { once } from "node:events";
import type { Server } from "node:http";
import type { Socket } from "node:net";

const DRAIN_MS = 10_000;

/** Call before `listen`. The result stops the server, and gives requests in flight ten seconds to finish. */
export function prepareToDrain(server: Server): () => Promise<void> {
  const sockets = new Set<Socket>();
  server.on("connection", (socket) => {
    // A connection arrives again after each upgrade that is declined.
    if (!sockets.has(socket)) sockets.add(socket.on("close", () => sockets.delete(socket)));
  });

  return async () => {
    const closed = once(server.close(), "close");
    const sweep = setInterval(() => {
      server.closeIdleConnections();
      // Node counts a connection as busy until its first request ends, and clients open spare ones.
      for (const socket of sockets) if (socket.bytesRead === 0) socket.destroy();
    }, 50);
    // Not `closeAllConnections`, which leaves out those that asked for an upgrade.
    const deadline = setTimeout(() => sockets.forEach((socket) => socket.destroy()), DRAIN_MS);
    await closed;
    clearInterval(sweep);
    clearTimeout(deadline);
  };
}
