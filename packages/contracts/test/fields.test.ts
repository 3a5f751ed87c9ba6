import { expect, test } from "vitest";
import { fieldErrors, pageQuery, requiredText } from "../src/fields";

const errorsOf = (schema, input) => fieldErrors(schema.safeParse(input).error);

test("text is trimmed before it is measured, and keeps whole emoji", () => {
  expect(requiredText(4).parse("  a 🙂  ")).toBe("a 🙂");
});

test.each([
  [undefined, "Required"],
  ["  ", "Required"],
  ["\u200b\u200d", "Required"],
  ["\u2060 \u00ad", "Required"],
  ["\u3164\u2800\ufe0f", "Required"],
  ["\u202e\u0007\u0085", "Required"],
  [7, "Must be text"],
  ["abcde", "At most 4 characters"],
  ["a\0", "Holds a character that cannot be stored"],
  ["\ud800", "Holds a character that cannot be stored"],
])("the text %j is refused: %s", (input, message) => {
  expect(errorsOf(requiredText(4), input)).toEqual([{ field: "body", message }]);
});

test.each(["👩\u200d🔧", "می\u200cروم", "❤\ufe0f"])("the invisible characters inside %s are kept", (name) => {
  expect(requiredText(20).parse(name)).toBe(name);
});

test("a page's limit is read from a query string, and is 50 by default and 200 at most", () => {
  expect(pageQuery.parse({})).toEqual({ limit: 50 });
  expect(pageQuery.parse({ limit: "200" })).toEqual({ limit: 200 });
  expect(errorsOf(pageQuery, { limit: "201" })).toEqual([{ field: "limit", message: "At most 200" }]);
});
