// Next leaves the static files out of its standalone server. Together in `dist` they are the whole app.
import { cpSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";

cpSync(".next/static", ".next/standalone/apps/web/.next/static", { recursive: true });
rmSync("dist", { recursive: true, force: true });
renameSync(".next/standalone", "dist");

// Node closes an idle connection after 5 s. A balancer that keeps it for 60 s would send on it, and answer 502.
const server = "dist/apps/web/server.js";
writeFileSync(server, `process.env.KEEP_ALIVE_TIMEOUT ||= "65000";\n${readFileSync(server, "utf8")}`);
