// The baseline: an API's query and reply, with no token check, rate limit, log, input check or headers.
import { createServer } from "node:http";
import { keepPrototypes, messageClasses } from "@monoshop/service/prototypes";
import { drizzle } from "drizzle-orm/node-postgres";
import express from "express";
import { lists } from "../lists";

const { DATABASE_URL, API_PORT, MONOCLOUD_BACKEND_TENANT_DOMAIN } = process.env;
const db = drizzle(DATABASE_URL!);
const issuer = MONOCLOUD_BACKEND_TENANT_DOMAIN!;
// It has the APIs' tuning of Express and, like them, sends no ETag. Otherwise it would flatter them.
const app = keepPrototypes(express()).disable("etag").disable("x-powered-by");

for (const path of ["/products", "/invoices"] as const) {
  app.get(path, async (request, response) => {
    response.json((await lists[path](db, { issuer, subject: request.get("x-subject")! }, {})).items);
  });
}

createServer(messageClasses, app).listen(Number(API_PORT), "127.0.0.1");
