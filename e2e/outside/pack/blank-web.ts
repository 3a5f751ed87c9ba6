import assert from "node:assert/strict";
import { freePorts } from "@monoshop/tooling/stack/processes/ports";
import { Project } from "./project";
import { assertSentToSignIn, providerFor, readPage, signIn } from "@monoshop/tooling/stack/sign-in";
import type { Site } from "./site";

export async function proveBlankWeb(site: Site): Promise<void> {
  const project = new Project(site, "blank-web");
  await site.check("a blank Next.js app installs web-auth", () =>
    project.install(["web-auth"], ["next", "react", "react-dom", "typescript", "@types/react", "@types/node"]),
  );
  await site.check("the code in its README builds and type-checks with no settings", async () => {
    project.copyReadme("web-auth");
    await project.shell("npx --no -- next build");
  });

  const [port] = await freePorts(1);
  const appUrl = `http://localhost:${port}`;
  const [audience, scopes] = ["https://api.example/orders", ["read:orders"]];
  const provider = await providerFor(appUrl, {
    apis: [{ audience, scopes }],
    accounts: [{ id: "ann", name: "Ann", scopes }],
  });
  try {
    await site.check("it signs in, and gets a token for its API", async () => {
      const args = ["node_modules/next/dist/bin/next", "start", "--hostname=127.0.0.1", `--port=${port}`];
      await site.serve(project.folder, args, port!, {
        ...provider.env,
        MONOCLOUD_AUTH_RESOURCE: audience,
        MONOCLOUD_AUTH_SCOPES: "openid profile offline_access read:orders",
        WEB_DATABASE_URL: await site.emptyDatabase("blank"),
        NEXT_TELEMETRY_DISABLED: "1",
      });
      await assertSentToSignIn(`${appUrl}/dashboard`);
      const page = await readPage(`${appUrl}/dashboard`, await signIn(appUrl, "ann"));
      assert.match(page, /<button>Sign out Ann, who may read:orders/);
    });
  } finally {
    await provider.close();
  }
}
