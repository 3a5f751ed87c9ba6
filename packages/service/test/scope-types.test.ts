// Tests are not type-checked, so these route tables go to the compiler itself.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { apis } from "../../config/test/two-apis";

const table = (type, rule) =>
  `({ name: "products", migrations, routes: ((_, protect) => void protect(${rule})) satisfies ${type} as ${type} }) satisfies ApiDefinition;`;

const accepted = [
  ["its own scopes", 'RouteTable<"products">', '{ scopes: ["read:products", "write:products"], groups: ["admin"] }'],
  ["no rule", 'RouteTable<"products">', ""],
  ["a listed scope, when it names no API", "RouteTable", '{ scopes: ["read:products"] }'],
  ["scopes that are known only at run time", "RouteTable", '{ scopes: "a b".split(" ") }'],
  ["a rule that is typed by api-auth", "RouteTable", "{} as ProtectOptions"],
];
const refused = [
  ["a mistyped scope", 'RouteTable<"products">', '{ scopes: ["read:product"] }', '"read:product"'],
  ["a mistyped second scope", 'RouteTable<"products">', '{ scopes: ["read:products", "wirte"] }', '"wirte"'],
  ["another API's scope", 'RouteTable<"products">', '{ scopes: ["read:invoices"] }', '"read:invoices"'],
  ["a mistyped scope, when it names no API", "RouteTable", '{ scopes: ["read:product"] }', '"read:product"'],
  ["a misspelt option", "RouteTable", '{ scope: ["read:products"] }', "'scope'"],
];

// The real list's types, over two APIs whose names are known here.
const twoApis = readFileSync(join(import.meta.dirname, "../../config/src/apis.ts"), "utf8").replace(
  /\[$.*^\] as const/ms,
  `${JSON.stringify(apis)} as const`,
);

const source = [
  'import type { ProtectOptions } from "@monoshop/api-auth/express";',
  'import type { ApiDefinition, RouteTable } from "../src";',
  "declare const migrations: URL;",
  ...[...accepted, ...refused].map(([, type, rule]) => table(type, rule)),
];
const errors = compile(source.join("\n"));
const errorsIn = (type, rule) => errors.filter(({ line }) => source[line] === table(type, rule));

function compile(text) {
  const root = join(import.meta.dirname, "..");
  const { options } = ts.parseJsonConfigFileContent({ extends: "./tsconfig.json" }, ts.sys, root);
  const file = ts.createSourceFile(join(root, "test/tables.ts").replaceAll("\\", "/"), text, options.target);
  const host = ts.createCompilerHost(options);
  const getSourceFile = (name, ...rest) => {
    if (name.endsWith("/config/src/apis.ts")) return ts.createSourceFile(name, twoApis, options.target);
    return name === file.fileName ? file : host.getSourceFile(name, ...rest);
  };
  const program = ts.createProgram([file.fileName], options, { ...host, getSourceFile });
  return program.getSemanticDiagnostics(file).map(({ start, messageText }) => ({
    line: file.getLineAndCharacterOfPosition(start).line,
    message: ts.flattenDiagnosticMessageText(messageText, "\n"),
  }));
}

test.each(accepted)("a route table compiles with %s", (_name, type, rule) => {
  expect(errorsIn(type, rule)).toEqual([]);
});

test.each(refused)("a route table is a type error with %s", (_name, type, rule, named) => {
  expect(errorsIn(type, rule)).toMatchObject([{ message: expect.stringContaining(named) }]);
});
