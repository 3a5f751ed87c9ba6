// The process under load, with an app and a port for each variant: `node --expose-gc server.mjs <issuer> <variant>…`.
import { once } from "node:events";
import type { AddressInfo } from "node:net";
import express from "express";
import { PATH, PRODUCT } from "./route";
import { variants, type Variant } from "./variants";

const [issuer, ...names] = process.argv.slice(2) as [string, ...Variant[]];
const ports: Record<string, number> = {};

for (const name of names) {
  const app = express();
  app.get(PATH, ...(await variants[name](issuer)), (_request, response) => {
    response.json(PRODUCT);
  });
  app.get("/memory", (_request, response) => {
    gc!();
    response.json(process.memoryUsage());
  });
  const server = app.listen(0, "127.0.0.1");
  await once(server, "listening");
  ports[name] = (server.address() as AddressInfo).port;
}

console.log(`ports ${JSON.stringify(ports)}`);
