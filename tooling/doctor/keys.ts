import { createPublicKey, type JsonWebKey } from "node:crypto";
import { fail, ok, warn, type Finding } from "./finding";

/** RFC 7518 section 3.3, which `jose` enforces. */
const MIN_RSA_BITS = 2048;

export function checkKeys(keys: JsonWebKey[]): Finding {
  const signing = keys.filter(({ kty, use }) => use !== "enc" && ["RSA", "EC", "OKP"].includes(String(kty)));
  if (signing.length === 0) {
    return fail("The provider publishes no public signing key", "Have it sign with RS256 or ES256, not HS256.");
  }
  const small = signing.map(rsaBitsOf).filter((bits) => bits < MIN_RSA_BITS);
  if (small.length === 0) return ok(`Signing keys published: ${signing.length}`);
  return (small.length === signing.length ? fail : warn)(
    `An RSA signing key has only ${small[0]} bits, so no token that it signs is accepted`,
    `Give the provider a key of ${MIN_RSA_BITS} bits or more.`,
  );
}

function rsaBitsOf(key: JsonWebKey): number {
  return key.kty === "RSA" ? createPublicKey({ key, format: "jwk" }).asymmetricKeyDetails!.modulusLength! : Infinity;
}
