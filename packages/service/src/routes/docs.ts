import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { extname } from "node:path";
import type { Router } from "express";
import { describeApi } from "./openapi";
import { allowAnyone, readRoutes } from "./route-table";

const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "connect-src 'self'",
  "img-src 'self' data:",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join("; ");

// Without `validatorUrl: null`, Swagger UI may send the document's address to swagger.io.
const START = `SwaggerUIBundle({ url: "openapi.json", dom_id: "main", validatorUrl: null, defaultModelsExpandDepth: -1 });`;

// Every address is relative, so the page works under any path prefix.
const pageFor = (name: string): string => `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>MonoShop ${name} API</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="docs/swagger-ui.css">
<main></main>
<script src="docs/swagger-ui-bundle.js"></script>
<script src="docs/start.js"></script>
</html>`;

/** The build puts these files beside the bundle, which may run with no node_modules. */
function readAsset(file: string): Buffer {
  const built = new URL(`swagger-ui/${file}`, import.meta.url);
  return readFileSync(existsSync(built) ? built : createRequire(import.meta.url).resolve(`swagger-ui-dist/${file}`));
}

/** Call it last: it describes the routes that the router has by then. */
export function addDocsRoutes(router: Router, name: string, audience: string): void {
  const files = {
    "/openapi.json": JSON.stringify(describeApi(name, audience, readRoutes(router))),
    "/docs": pageFor(name),
    "/docs/start.js": START,
    "/docs/swagger-ui.css": readAsset("swagger-ui.css"),
    "/docs/swagger-ui-bundle.js": readAsset("swagger-ui-bundle.js"),
  };
  for (const [path, content] of Object.entries(files)) {
    router.get(path, allowAnyone, (req, res) => {
      // From there the relative addresses would lead one folder too deep.
      if (path === "/docs" && req.path.endsWith("/")) return res.redirect("../docs");
      if (path.includes("swagger-ui")) res.set("Cache-Control", "public, max-age=3600");
      res.set("Content-Security-Policy", POLICY);
      res.type(extname(path) || "html").send(content);
    });
  }
}
