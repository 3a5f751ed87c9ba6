import { checkCertificate } from "./certificate";
import { checkDpop, type DpopRequest } from "./dpop";
import { TokenError } from "./errors";
import type { Settings } from "./settings";
import type { AccessTokenClaims, ReplayStore, Rule } from "./types";

/** What a request offers as proof of who sent it. */
export interface Sender {
  /** PEM or base64 DER. A function is called only if the token is bound to a certificate. */
  clientCertificate?: string | (() => Promise<string | undefined>);
  dpop?: DpopRequest;
}

/** False only when holding the token is enough. It must cover every case that `checkSender` can refuse. */
export function needsProof(claims: AccessTokenClaims, options: Rule & Sender, settings: Settings): boolean {
  if (options.dpop || claims.cnf !== undefined || isDpopType(claims)) return true;
  return certificateMode(options, settings) === "required";
}

/** A bound token is good only in the hands of whoever holds its certificate or key. */
export async function checkSender(
  token: string,
  claims: AccessTokenClaims,
  options: Rule & Sender,
  replays: ReplayStore,
  settings: Settings,
): Promise<void> {
  const methods = Object.keys(claims.cnf ?? {});
  if (methods.some((method) => method !== "jkt" && method !== "x5t#S256")) {
    throw new TokenError("Token is bound in a way that this API cannot check");
  }
  const mode = certificateMode(options, settings);
  if (mode === "required" || (mode === "when_present" && methods.includes("x5t#S256"))) {
    const { clientCertificate } = options;
    checkCertificate(claims, typeof clientCertificate === "function" ? await clientCertificate() : clientCertificate);
  }
  if (options.dpop || methods.includes("jkt") || isDpopType(claims)) {
    await checkDpop(token, claims, options.dpop, replays, settings);
  }
}

function certificateMode(rule: Rule, settings: Settings): Settings["validateCertificateBinding"] {
  return rule.validateCertificateBinding ? "required" : settings.validateCertificateBinding;
}

/** RFC 9449 §6.2: introspection also names the binding in `token_type`, and may have left `cnf` out. */
function isDpopType({ token_type }: AccessTokenClaims): boolean {
  return typeof token_type === "string" && token_type.toLowerCase() === "dpop";
}
