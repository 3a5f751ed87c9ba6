import type { Request, Response } from "express";
import { WebSocketServer, type WebSocket } from "ws";

const PING_MS = 30_000;
const MAX_INCOMING_BYTES = 1024;
const MAX_BUFFERED_BYTES = 1024 * 1024;

/** A process's WebSockets, with the bounds that hold whatever they carry. */
export class Sockets {
  readonly #server: WebSocketServer;

  constructor() {
    // A peer that does not answer a close is cut off after `closeTimeout`, which the typings lack.
    const options = { noServer: true, maxPayload: MAX_INCOMING_BYTES, autoPong: false, closeTimeout: 2000 };
    this.#server = new WebSocketServer(options).on("wsClientError", ({ message }, _socket, req) => {
      (req as Request).res?.status(400).set("Sec-WebSocket-Version", "13").json({ message });
    });
  }

  /** Calls `onOpen` before it returns, unless the handshake fails. */
  accept(req: Request, res: Response, onOpen: (socket: WebSocket) => void): void {
    this.#server.handleUpgrade(req, req.socket, Buffer.alloc(0), (socket) => {
      // For the log. Nothing is sent: ws has written the reply.
      res.writeHead(101);
      // ws has already closed the socket with the fitting code.
      socket.on("error", ({ message }) => req.log.warn(`WebSocket closed: ${message}`));
      // The automatic pongs would pile up for a peer that pings and never reads.
      socket.on("ping", (data) => socket.bufferedAmount < MAX_BUFFERED_BYTES && socket.pong(data));

      let hasAnswered = true;
      const heartbeat = setInterval(() => {
        if (!hasAnswered) return socket.terminate();
        hasAnswered = false;
        socket.ping();
      }, PING_MS).unref();
      socket.on("pong", () => (hasAnswered = true)).on("close", () => clearInterval(heartbeat));
      onOpen(socket);
    });
  }

  /** Handshakes that are still under way get 503. */
  close(): void {
    this.#server.close();
    for (const socket of this.#server.clients) socket.close(1001, "shutting down");
  }
}
