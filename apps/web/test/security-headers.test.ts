import { expect, test, vi } from "vitest";
import { securityHeaders } from "../src/security-headers";
import { settings } from "../src/settings";

vi.mock("../src/settings", () => ({ settings: vi.fn() }));

/** The policy's sources, each beside its directive. */
function sourcesWhen({ isDevelopment }) {
  settings.mockReturnValue({ appUrl: "https://app.example", issuer: "https://id.example", isDevelopment });
  const policy = securityHeaders("n")["Content-Security-Policy"];
  return policy.split("; ").flatMap((directive) => {
    const [name, ...sources] = directive.split(" ");
    return sources.map((source) => `${name} ${source}`);
  });
}

test("a style attribute is blocked in development as it is in production", () => {
  const [development, production] = [true, false].map((isDevelopment) =>
    sourcesWhen({ isDevelopment }).filter((source) => source.startsWith("style-src-attr")),
  );
  expect(development).toEqual(production);
  expect(production).toEqual(["style-src-attr 'unsafe-hashes'", expect.stringContaining("'sha256-")]);
});

test("development allows only what React's debugging and Next's overlay need beyond production", () => {
  const production = sourcesWhen({ isDevelopment: false });
  expect(sourcesWhen({ isDevelopment: true }).filter((source) => !production.includes(source))).toEqual([
    "script-src 'unsafe-eval'",
    "style-src 'unsafe-inline'",
  ]);
});
