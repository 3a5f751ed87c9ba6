// The process under load, with an app and a port for each variant: `node --expose-gc server.mjs <issuer> <ports>`.
import express from "express";
import { PATH, PRODUCT } from "./route";
import { variants, type Variant } from "./variants";

const [issuer, ports] = process.argv.slice(2) as [string, string];
// With prototypes of its own, an app can stay a few hundredths faster or slower than its twin for a whole run.
const { request, response } = express();

for (const [name, port] of Object.entries(JSON.parse(ports)) as [Variant, number][]) {
  const app = Object.assign(express(), { request, response });
  app.get(PATH, ...(await variants[name](issuer)), (_req, res) => {
    res.json(PRODUCT);
  });
  app.get("/memory", (_req, res) => {
    gc!();
    res.json(process.memoryUsage());
  });
  app.listen(port, "127.0.0.1");
}
