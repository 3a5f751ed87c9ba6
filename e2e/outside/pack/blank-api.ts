import assert from "node:assert/strict";
import { freePorts } from "@monoshop/tooling/stack/processes/ports";
import { Project } from "./project";
import type { Site } from "./site";

export async function proveBlankApi(site: Site): Promise<void> {
  const project = new Project(site, "blank-api");
  await site.check("a blank project installs api-auth and mock-oidc", () =>
    project.install(["api-auth", "mock-oidc"], ["express", "@types/express", "@types/node", "typescript"]),
  );
  await site.check("the code in their READMEs compiles against their types", async () => {
    for (const name of ["api-auth", "mock-oidc"]) project.copyReadme(name);
    await project.shell("npx --no -- tsc --strict --module nodenext --types node server.ts token.ts");
  });

  const [providerPort, port] = await freePorts(2);
  const options = JSON.parse(/```json\n(.*?)```/s.exec(project.read("mock-oidc", "README.md"))![1]!) as object;
  project.write("provider.json", JSON.stringify({ ...options, port: providerPort }));
  const issuer = await site.check("the mock-oidc bin starts", () =>
    site.serve(project.folder, ["node_modules/.bin/mock-oidc", "provider.json"], providerPort!),
  );
  await site.check("the route is 401 with no token, 403 without its scope, and 200 with it", async () => {
    const url = await site.serve(project.folder, ["server.js"], port!, {
      PORT: String(port),
      MONOCLOUD_BACKEND_TENANT_DOMAIN: issuer,
      MONOCLOUD_BACKEND_AUDIENCE: "https://api.example/orders",
    });
    async function callWith(scope: string): Promise<Response> {
      const token = await project.shell(`node token.js ${issuer} ${scope}`);
      return fetch(`${url}/me`, { headers: { authorization: `Bearer ${token.trim()}` } });
    }
    assert.equal((await fetch(`${url}/me`)).status, 401);
    assert.equal((await callWith("write:orders")).status, 403);
    assert.deepEqual(await (await callWith("read:orders")).json(), { sub: "ann" });
  });
}
