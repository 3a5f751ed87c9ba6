// Shared with the browser's components, so it imports nothing.
// Next writes `basePath` and `trailingSlash` into every bundle under these two names, and has no other way to read them.

/** Nothing outside a Next.js build, such as in a launcher that only checks settings. */
export const nextBasePath = (): string | undefined => process.env.__NEXT_ROUTER_BASEPATH;
const trailingSlash = (): string => (process.env.__NEXT_TRAILING_SLASH ? "/" : "");

export const AUTH_PATH = "/api/auth/";

/** What a browser needs for one of the app's paths, as Next's `<Link>` would write it. A whole URL stays as it is. */
export const withBasePath = (path: string): string => (path.startsWith("/") ? (nextBasePath() ?? "") + path : path);

/** The app's own name for a path that a browser asked for. Nothing if it lies outside the app. */
export function withoutBasePath(path: string): string | undefined {
  const base = nextBasePath() ?? "";
  const rest = path.slice(base.length);
  if (path.startsWith(base) && /^([/?#]|$)/.test(rest)) return rest.replace(/^\/?/, "/");
}

/** Where a browser finds one of our routes. */
export const authPath = (route: string): string => withBasePath(AUTH_PATH + route + trailingSlash());

/** What a sign-in must satisfy (OpenID Connect Core section 3.1.2.1). */
export interface AuthenticationOptions {
  /** Seconds since the user last proved who they are. Beyond it, the provider asks again. */
  maxAge?: number;
  /** Ways of signing in, by the provider's names, the preferred one first. */
  acrValues?: string[];
}

export interface SignInOptions extends AuthenticationOptions {
  /** A path without the `basePath`, as for `<Link>`, or a whole URL in the app. */
  returnUrl?: string;
  loginHint?: string;
  prompt?: "none" | "login" | "consent" | "select_account" | "create";
}

export function signInPath({ returnUrl, loginHint, prompt, maxAge, acrValues }: SignInOptions = {}): string {
  const given = Object.entries({
    return_url: returnUrl,
    login_hint: loginHint,
    prompt,
    max_age: maxAge?.toString(),
    acr_values: acrValues?.join(" "),
  }).filter(([, value]) => value);
  return `${authPath("signin")}${given.length > 0 ? "?" : ""}${new URLSearchParams(given as string[][])}`;
}
