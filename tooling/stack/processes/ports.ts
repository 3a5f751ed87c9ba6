import { once } from "node:events";
import { connect } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import getPort, { portNumbers } from "get-port";

// Below the range that the system hands out, where any new connection could take a port before its server
// has started. Each process begins at its own place, so that parallel runs do not pick the same ones.
let last = 11_000 + ((process.pid * 53) % 19_000);

/** A port that is free now, and that this process has not been given before. */
export async function freePort(): Promise<number> {
  return (last = await getPort({ host: "127.0.0.1", port: portNumbers(last + 1, 65_535) }));
}

/** Asks both loopback addresses, since `localhost` can mean either. */
export async function isListening(port: number): Promise<boolean> {
  const sockets = ["127.0.0.1", "::1"].map((host) => connect({ host, port }));
  const attempts = await Promise.allSettled(sockets.map((socket) => once(socket, "connect")));
  for (const socket of sockets) socket.destroy();
  return attempts.some(({ status }) => status === "fulfilled");
}

export async function requireFreePorts(wanted: { name: string; port: number; portSetting: string }[]): Promise<void> {
  // The services of a run that was just killed may still be closing.
  const deadline = Date.now() + 2000;
  for (const { name, port, portSetting } of wanted) {
    const twin = wanted.find((other) => other.port === port && other.name !== name);
    if (twin) throw new Error(`Port ${port} is given to both ${name} and ${twin.name}. Change ${portSetting}.`);
    while (await isListening(port)) {
      if (Date.now() > deadline)
        throw new Error(`Port ${port} (${name}) is in use. Stop what holds it, or set ${portSetting} in .env.`);
      await sleep(100);
    }
  }
}
