import { ServerResponse, type IncomingMessage, type Server } from "node:http";
import type { Socket } from "node:net";

const handshakes = new WeakSet<IncomingMessage>();

/** Whether Node has let go of this request's socket, so that a WebSocket can take it. */
export const isHandshake = (req: IncomingMessage): boolean => handshakes.has(req);

const wantsWebSocket = (req: IncomingMessage): boolean =>
  req.method === "GET" && req.headers.upgrade?.toLowerCase() === "websocket";

/** Sends each WebSocket handshake to the server's `request` listener, and so through its route's rule. */
export function routeUpgrades(server: Server): void {
  // From Node 24.9 this keeps other offers away from the listener, so `declineUpgrade` is for earlier versions.
  Object.assign(server, { shouldUpgradeCallback: wantsWebSocket });
  // A head that is parsed twice must not lose its Content-Length, or its body would pass for a request.
  // `maxHeaderSize` still bounds it.
  server.maxHeadersCount = 0;

  server.on("upgrade", (req: IncomingMessage, socket: Socket, head: Buffer) => {
    const res = new ServerResponse(req);
    try {
      res.assignSocket(socket);
    } catch {
      // Pipelined behind a request that has no reply yet.
      return void socket.destroy();
    }
    socket.unshift(head);
    if (!wantsWebSocket(req)) {
      res.detachSocket(socket);
      return declineUpgrade(server, req, socket);
    }
    // Node hands the socket over with no error listener, so a reset would end the process.
    socket.on("error", () => socket.destroy());
    res.on("finish", () => socket.destroySoon()).shouldKeepAlive = false;
    handshakes.add(req);
    server.emit("request", req, res);
  });
}

/**
 * Node stops parsing at any offer to upgrade, which would lose the body of `curl --http2`. So the server gets the
 * connection again, with the same request less the offer.
 */
function declineUpgrade(server: Server, req: IncomingMessage, socket: Socket): void {
  const headers = Object.entries(req.headersDistinct)
    .filter(([name]) => name !== "upgrade")
    .flatMap(([name, values = []]) => values.map((value) => `${name}: ${value}\r\n`));
  socket.unshift(`${req.method} ${req.url} HTTP/${req.httpVersion}\r\n${headers.join("")}\r\n`, "latin1");
  server.emit("connection", socket);
}
