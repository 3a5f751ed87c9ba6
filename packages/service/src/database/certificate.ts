const UNTRUSTED = /SELF_SIGNED_CERT|UNABLE_TO_VERIFY_LEAF_SIGNATURE|UNABLE_TO_GET_ISSUER_CERT/;

/** What mends a refused certificate. Unlike psql, pg checks it under `sslmode=require` too, which surprises people. */
export function certificateFix(error: unknown): string | undefined {
  const { code = "" } = error as NodeJS.ErrnoException;
  if (UNTRUSTED.test(code)) {
    return "Node does not trust the database's CA. End the URL with ?sslmode=verify-full&sslrootcert=/path/to/ca.pem";
  }
  if (code === "ERR_TLS_CERT_ALTNAME_INVALID") return "Use a host name that the database's certificate lists.";
  if (code === "CERT_HAS_EXPIRED") return "Renew the database's certificate.";
}

/** The same error, or one that also names the fix. */
export function explainCertificate(error: unknown): unknown {
  const fix = certificateFix(error);
  return fix ? new Error(`DATABASE_URL: ${(error as Error).message}. ${fix}`, { cause: error }) : error;
}
