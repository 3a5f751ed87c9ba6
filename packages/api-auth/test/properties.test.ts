import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { adapters } from "./adapters";
import { startApi } from "./harness";

const runs = { seed: 6750, numRuns: 400 };
const encode = (text) => Buffer.from(text).toString("base64url");

// Every byte that Node lets into a header value.
const byte = fc.oneof(fc.constant(9), fc.integer({ min: 32, max: 126 }), fc.integer({ min: 128, max: 255 }));
const headerText = fc.string({ unit: byte.map((code) => String.fromCharCode(code)), maxLength: 80 });
const field = (...likely) => fc.oneof(fc.constantFrom(...likely), fc.jsonValue({ maxDepth: 2 }));
const joseHeader = fc.record(
  {
    alg: field("ES256", "RS256", "HS256", "none", "__proto__"),
    typ: field("at+jwt", "dpop+jwt"),
    kid: field("k"),
    crit: field(["b64"], []),
    b64: field(false),
    jwk: field({ kty: "EC", crv: "P-256", x: "", y: "" }, { kty: "oct", k: "AA" }),
  },
  { requiredKeys: ["alg"] },
);
const jwtLike = fc
  .tuple(fc.oneof(joseHeader.map(JSON.stringify), fc.json()), fc.json(), fc.uint8Array({ maxLength: 64 }))
  .map((parts) => parts.map(encode).join("."));
const credential = fc.oneof(headerText, jwtLike);

describe.each(adapters)("$name: properties", (adapter) => {
  it("answers 401 to any Authorization header", async () => {
    const api = await startApi(adapter);
    const scheme = fc.constantFrom("", "Bearer ", "bearer\t", "DPoP ", "Basic ");
    const property = fc.asyncProperty(scheme, credential, async (prefix, rest) => {
      expect((await api.send({ headers: { authorization: prefix + rest } })).status).toBe(401);
    });
    await fc.assert(property, runs);
  });

  it("answers 401 to a bound token with any proof, or any certificate header", async () => {
    const api = await startApi(adapter, { options: { certificateResolver: async (req) => req.headers["x-cert"] } });
    const [keyBound, certificateBound] = await Promise.all(
      ["jkt", "x5t#S256"].map((method) => api.issuer.token({ cnf: { [method]: "thumbprint" } })),
    );
    const property = fc.asyncProperty(credential, async (value) => {
      expect((await api.send({ headers: { authorization: `DPoP ${keyBound}`, dpop: value } })).status).toBe(401);
      expect(await api.status(certificateBound, { headers: { "x-cert": value } })).toBe(401);
    });
    await fc.assert(property, runs);
  });

  it.each(["RS256", "ES256"])("answers 401 to any edit of a cached %s token", async (alg) => {
    const api = await startApi(adapter, { provider: { alg } });
    const token = await api.issuer.token();
    expect(await api.status(token)).toBe(200);
    const parts = token.split(".");
    const insertion = fc.oneof(fc.stringMatching(/^[\w.=+/-]{0,2}$/), headerText);

    const property = fc.asyncProperty(fc.nat(2), fc.nat(999), fc.nat(2), insertion, async (part, at, cut, text) => {
      const edited = parts.with(part, [...parts[part]].toSpliced(at % (parts[part].length + 1), cut, text).join(""));
      // HTTP itself drops the blanks around a value.
      fc.pre(edited.join(".").replace(/^[ \t]+|[ \t]+$/g, "") !== token);
      expect(await api.status(edited.join("."))).toBe(401);
    });
    await fc.assert(property, runs);
  });

  it("answers 401 to any well-formed header or claims under a good signature", async () => {
    const api = await startApi(adapter);
    const parts = (await api.issuer.token()).split(".");
    const property = fc.asyncProperty(fc.nat(1), joseHeader, fc.jsonValue(), async (part, header, extra) => {
      const original = JSON.parse(Buffer.from(parts[part], "base64url"));
      const changed = encode(JSON.stringify({ ...original, ...(part === 0 && header), extra }));
      expect(await api.status(parts.with(part, changed).join("."))).toBe(401);
    });
    await fc.assert(property, runs);
  });
});

it("grants a scope exactly when it is a whole word of the claim", async () => {
  const { client, issuer } = await startApi(adapters[0]);
  // Few letters, so that prefixes, suffixes and repeats are common.
  const text = fc.string({ unit: fc.constantFrom("a", "b", " "), maxLength: 6 });
  const property = fc.asyncProperty(text, text, async (scope, other) => {
    const token = await issuer.token({ scope });
    for (const wanted of [other, ...other.split(" "), scope, scope.slice(1), scope.slice(0, -1)]) {
      const verdict = await client.validateAccessToken(token, { scopes: [wanted] }).catch((error) => error);
      expect(verdict.code).toBe(scope.split(" ").includes(wanted) ? undefined : "insufficient_scope");
    }
  });
  await fc.assert(property, runs);
});

it("takes a signature for base64url exactly when encoding its bytes gives it back", async () => {
  const { client, issuer } = await startApi(adapters[0]);
  const signed = (await issuer.token()).replace(/[^.]*$/, "");
  const ascii = Array.from({ length: 128 }, (_, code) => String.fromCharCode(code)).filter((last) => last !== ".");
  for (const start of ["", "A", "AA", "AAA", "AAAAA", "A AAA", "AAAAAA"]) {
    for (const signature of ascii.map((last) => start + last)) {
      const { message } = await client.validateAccessToken(signed + signature).catch((error) => error);
      const isCanonical = Buffer.from(signature, "base64url").toString("base64url") === signature;
      expect(message.includes("not base64url"), JSON.stringify(signature)).toBe(!isCanonical);
    }
  }
});
