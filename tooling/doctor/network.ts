import type { Env } from "@monoshop/config";
import { fail, reasonOf, type Finding } from "./finding";

const UNTRUSTED = /SELF_SIGNED_CERT|UNABLE_TO_VERIFY_LEAF_SIGNATURE|UNABLE_TO_GET_ISSUER_CERT/;
const BAD_CERTIFICATE = /CERT_HAS_EXPIRED|CERT_NOT_YET_VALID|CERT_ALTNAME_INVALID/;
const NO_ANSWER = /ENOTFOUND|EAI_AGAIN|ECONN|UNREACH|UND_ERR|timed? ?out/i;

/** Blames the network where the error allows it. `otherwise` is the fix for a fault of the address itself. */
export function failedCall(what: string, error: unknown, env: Env, otherwise: string): Finding {
  const reason = reasonOf(error);
  const text = `${what} failed: ${reason}`;
  if (UNTRUSTED.test(reason)) {
    return fail(
      `${text}. Node does not trust the CA that signed the certificate`,
      "Set NODE_EXTRA_CA_CERTS to the CA's PEM file. Do it in the shell, since Node reads it only as it starts.",
    );
  }
  if (BAD_CERTIFICATE.test(reason)) return fail(text, "Give the provider a current certificate for this host name.");

  // Its value is never printed, since it can hold a password.
  const proxy = ["HTTPS_PROXY", "https_proxy"].find((name) => env[name]);
  if (!proxy || !NO_ANSWER.test(reason)) return fail(text, otherwise);
  const canUseProxy = process.allowedNodeEnvironmentFlags.has("--use-env-proxy");
  if (canUseProxy && process.env.NODE_USE_ENV_PROXY === "1") {
    return fail(`${text}, with ${proxy} in use`, `Check ${proxy} and NO_PROXY. If they are right: ${otherwise}`);
  }
  const upgrade = canUseProxy ? "" : ` Node ${process.versions.node} lacks that setting, so move to Node 24.`;
  return fail(
    `${text}. ${proxy} is set, but Node's fetch does not use it`,
    `Set NODE_USE_ENV_PROXY=1 and NO_PROXY=localhost,127.0.0.1 in the shell.${upgrade} If no proxy is needed: ${otherwise}`,
  );
}
