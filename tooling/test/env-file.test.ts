import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { parseEnvFile } from "../stack/settings/env-file";
import { loadEnvironment } from "../stack/settings/environment";

const parse = (text) => parseEnvFile(Buffer.from(text));
const file = "# é\r\nA=é\r\n\r\nB=2\r\n";

test.each([
  ["UTF-8", Buffer.from(file)],
  ["UTF-8 with a BOM", Buffer.from(`\uFEFF${file}`)],
  ["UTF-16LE", Buffer.from(`\uFEFF${file}`, "utf16le")],
  ["UTF-16LE with no BOM", Buffer.from(file, "utf16le")],
  ["UTF-16BE", Buffer.from(`\uFEFF${file}`, "utf16le").swap16()],
])("a file saved as %s with CRLF reads the same", (_name, bytes) => {
  expect(parseEnvFile(bytes)).toEqual({ A: "é", B: "2" });
});

test.each([
  ["export A=x", "x"],
  ["  A = x  ", "x"],
  ["A=pa$$w${ord}#1\\n", "pa$$w${ord}#1\\n"],
  ["A=#1", "#1"],
  ["A=x # why", "x"],
  ["A= # none", ""],
  ['A=" x # y " # why', " x # y "],
  [`A='{"d":"x"}'`, '{"d":"x"}'],
  ['A={"d":"x"}', '{"d":"x"}'],
  ["A='two\nlines'\n", "two\nlines"],
  ['A=""', ""],
])("%j gives %j", (line, value) => {
  expect(parse(line)).toEqual({ A: value });
});

test.each([
  ['A="hunter2\nB="x"', "A: the quote on line 1"],
  ['A="hunter2\nB=x"', "A: the quote on line 1"],
  ["A='hunter2' x", "A: the quote on line 1"],
  ["A=“hunter2”", "A: has curly quotes"],
  ["\nhunter2", "line 2 of .env: is not NAME=value"],
])("%j is refused by name, without its value", (text, message) => {
  expect(() => parse(text)).toThrow(message);
  expect(() => parse(text)).not.toThrow("hunter2");
});

test("the real environment wins over the file", ({ onTestFinished }) => {
  const folder = mkdtempSync(join(tmpdir(), "monoshop-env-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, ".env"), "ONE=file\nTWO=file");
  vi.stubEnv("ONE", "shell");

  expect(loadEnvironment(join(folder, ".env"))).toMatchObject({ ONE: "shell", TWO: "file" });
});

test("a plain copy of .env.example changes nothing", () => {
  expect(parseEnvFile(readFileSync(new URL("../../.env.example", import.meta.url)))).toEqual({});
});
