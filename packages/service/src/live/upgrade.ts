import { IncomingMessage, ServerResponse, type RequestListener } from "node:http";
import type { Socket } from "node:net";

const handshakes = new WeakSet<IncomingMessage>();

/** Whether Node has let go of this request's socket, so that a WebSocket can take it. */
export const isHandshake = (req: IncomingMessage): boolean => handshakes.has(req);

/**
 * Once a server listens for `upgrade`, Node stops parsing every request that offers one, and the body of
 * `curl --http2` is lost. Node asks this property, so here it holds only for WebSockets. From Node 24.9,
 * `shouldUpgradeCallback` does the same.
 */
export class WebSocketOnlyMessage extends IncomingMessage {
  declare private offersUpgrade: boolean | null;

  set upgrade(offered: boolean | null) {
    this.offersUpgrade = offered;
  }

  get upgrade(): boolean {
    if (!this.offersUpgrade) return false;
    return this.method === "CONNECT" || (this.method === "GET" && this.headers.upgrade?.toLowerCase() === "websocket");
  }
}

/** An `upgrade` listener that sends the handshake through the app, and so through its route's rule. */
export function routeUpgrades(app: RequestListener): (req: IncomingMessage, socket: Socket, head: Buffer) => void {
  return (req, socket, head) => {
    // Node hands the socket over with no error listener, so a reset would end the process.
    socket.on("error", () => socket.destroy());
    const res = new ServerResponse(req).on("finish", () => socket.destroySoon());
    res.shouldKeepAlive = false;
    try {
      res.assignSocket(socket);
    } catch {
      // Pipelined behind a request that has no reply yet.
      return void socket.destroy();
    }
    socket.unshift(head);
    handshakes.add(req);
    app(req, res);
  };
}
