import { hash } from "node:crypto";

/** SHA-256 in base64url. Stores see this, never a token. */
export function fingerprint(text: string): string {
  return hash("sha256", text, "base64url");
}
