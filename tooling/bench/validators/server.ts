// The process under load, with an app and a port for each variant: `node --expose-gc server.mjs <issuer> <variant>…`.
import { once } from "node:events";
import type { AddressInfo } from "node:net";
import express from "express";
import { PATH, PRODUCT } from "./route";
import { variants, type Variant } from "./variants";

const [issuer, ...names] = process.argv.slice(2) as [string, ...Variant[]];
const ports: Record<string, number> = {};
// With prototypes of its own, an app can stay a few hundredths faster or slower than its twin for a whole run.
const { request, response } = express();

for (const name of names) {
  const app = Object.assign(express(), { request, response });
  app.get(PATH, ...(await variants[name](issuer)), (_req, res) => {
    res.json(PRODUCT);
  });
  app.get("/memory", (_req, res) => {
    gc!();
    res.json(process.memoryUsage());
  });
  const server = app.listen(0, "127.0.0.1");
  await once(server, "listening");
  ports[name] = (server.address() as AddressInfo).port;
}

console.log(`ports ${JSON.stringify(ports)}`);
