import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { format, getFileInfo, resolveConfig } from "prettier";
import { appFolder, checkName, contractFile, featureFolder, pageFile, specFile } from "./name";
import type { Change } from "./write";

const API_LIST = "packages/config/src/apis.ts";
const templates = fileURLToPath(new URL("templates", import.meta.url));

interface Listed {
  name: string;
  port: number;
}

/** Works out every file of a new API and its page but the lockfile, and writes none. */
export async function planApi(
  root: string,
  name: string,
  apis: readonly [Listed, ...Listed[]],
): Promise<{ port: number; changes: Change[] }> {
  checkName(root, name, apis);
  const port = Math.max(...apis.map((api) => api.port)) + 1;
  const [folder, model] = [appFolder(name), appFolder(apis[0].name)];
  const read = (path: string): string => readFileSync(join(root, path), "utf8");
  const list = read(API_LIST);
  const manifest = { ...JSON.parse(read(`${model}/package.json`)), name: `@monoshop/${name}-api` };
  manifest.scripts.dev = `node ../../tooling/run.mjs dev --only ${name}`;

  const changes: Change[] = [
    ...renderFolder("api", folder, name),
    { path: join(folder, "package.json"), text: JSON.stringify(manifest, null, 2) },
    { path: contractFile(name), text: render("contract.ts.tmpl", name) },
    ...renderFolder("page/feature", featureFolder(name), name),
    { path: pageFile(name), text: render("page/page.tsx.tmpl", name) },
    { path: specFile(name), text: render("page/spec.ts.tmpl", name) },
    // Last, since the list is what makes everything else look for the API.
    { path: API_LIST, before: list, text: addEntry(list, name, port) },
  ];
  for (const change of changes) change.text = await formatted(root, change);
  return { port, changes };
}

function renderFolder(from: string, to: string, name: string): Change[] {
  return readdirSync(join(templates, from), { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".tmpl"))
    .map((file) => ({ path: join(to, file.replace(/\.tmpl$/, "")), text: render(join(from, file), name) }));
}

function render(template: string, name: string): string {
  const listAction = `get-${name}`.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
  return readFileSync(join(templates, template), "utf8")
    .replaceAll("{{name}}", name)
    .replaceAll("{{table}}", name.replaceAll("-", "_"))
    .replaceAll("{{title}}", name[0]!.toUpperCase() + name.slice(1).replaceAll("-", " "))
    .replaceAll("{{listAction}}", listAction)
    .replaceAll("{{now}}", String(Date.now()));
}

function addEntry(list: string, name: string, port: number): string {
  const [head, ...tail] = list.split(/^(?=\] as const;)/m);
  if (tail.length !== 1) throw new Error(`${API_LIST} must have one line "] as const;", which ends the list.`);
  const scopes = [`read:${name}`, `write:${name}`];
  const entry = { name, port, audience: `http://api.monoshop.com/${name}`, scopes, hasPage: true };
  return `${head}${JSON.stringify(entry, null, 2)},\n${tail[0]}`;
}

/** Where lines break depends on the length of the name. */
async function formatted(root: string, { path, text }: Change): Promise<string> {
  const filepath = join(root, path);
  const { inferredParser } = await getFileInfo(filepath, { ignorePath: join(root, ".prettierignore") });
  return inferredParser ? format(text, { ...(await resolveConfig(filepath)), filepath }) : text;
}
