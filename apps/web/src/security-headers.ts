import { settings } from "./settings";

export function securityHeaders(nonce: string): Record<string, string> {
  const { appUrl, issuer, isDevelopment } = settings();
  const policy = [
    "default-src 'self'",
    // React's development build evaluates code.
    `script-src 'nonce-${nonce}' 'strict-dynamic'${isDevelopment ? " 'unsafe-eval'" : ""}`,
    // Next's error overlay adds <style> elements, and cannot be given a nonce.
    `style-src 'self' ${isDevelopment ? "'unsafe-inline'" : `'nonce-${nonce}'`}`,
    // As strict in development, so that a blocked `style` shows up as it is written.
    // The hash is of `display:none`, which React puts on the wrapper of a streamed piece of SVG.
    "style-src-attr 'unsafe-hashes' 'sha256-aqNNdDLnnrDOnTNdkJpYlAxKVJtLt9CtFLklmInuUAE='",
    // Browsers hold a form's redirects to this too, and a provider's logout page may be on any of its hosts.
    `form-action 'self' ${issuer.startsWith("https:") ? "https:" : new URL(issuer).origin}`,
    "object-src 'none'",
    "base-uri 'none'",
    "frame-ancestors 'none'",
  ];
  return {
    "Content-Security-Policy": policy.join("; "),
    "Cross-Origin-Opener-Policy": "same-origin",
    "Permissions-Policy": "camera=(), geolocation=(), microphone=()",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
    "X-Frame-Options": "DENY",
    ...(appUrl.startsWith("https:") && { "Strict-Transport-Security": "max-age=31536000" }),
  };
}
