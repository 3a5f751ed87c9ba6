import { join } from "node:path";
import { apis } from "@monoshop/config";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { copyOfCheckout } from "./project";

const NAME = "scratch-orders";
const app = `apps/${NAME}-api`;
const names = [...apis.map(({ name }) => name), NAME];
const copy = copyOfCheckout();
const lockfile = copy.read("pnpm-lock.yaml");

beforeAll(() => copy.run(`npm run new:api -- ${NAME}`));
afterAll(copy.remove);

test("the lockfile gains one entry, with the first API's versions, and nothing else moves", () => {
  const entryOf = (name) => copy.read("pnpm-lock.yaml").match(`\n  apps/${name}-api:\n(    .*\n)+`)[0];
  expect(entryOf(NAME)).toBe(entryOf(names[0]).replace(names[0], NAME));
  expect(copy.read("pnpm-lock.yaml").replace(entryOf(NAME), "")).toBe(lockfile);
});

// Any script installs first when the lockfile has changed.
test("it installs from the frozen lockfile, and its tests pass", () => copy.run(`npm test -- unit ${app}`));

test("npm run check passes", () => copy.run("npm run check"));

test("its own scripts work, and its migration matches its schema", async () => {
  await copy.run(`cd ${app} && npm test`);
  expect(await copy.run(`cd ${app} && npm run db:generate`)).toContain("No schema changes");
});

describe("with every API running", () => {
  let stack;
  beforeAll(async () => {
    // The copy's own module, since that one sees the longer list.
    const { ScratchStack } = await import(join(copy.folder, "tooling/stack/scratch.ts"));
    stack = await ScratchStack.start({ NODE_ENV: "development" }, { parts: names });
    return () => stack.stop();
  });

  test.for(names)("a token for %s is 200 there, and 401 at every other", async (own) => {
    const headers = { authorization: `Bearer ${await stack.token(own, "admin")}` };
    expect(stack.plan.apis).toHaveLength(names.length);
    for (const { name, url } of stack.plan.apis) {
      const response = await fetch(`${url}/${name}`, { headers });
      expect(response.status, name).toBe(name === own ? 200 : 401);
      if (response.ok) expect(await response.json(), "the seeded rows").not.toEqual([]);
    }
  });
});
