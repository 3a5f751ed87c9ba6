// The web app's addresses follow its next.config.ts, so that a `basePath` or `trailingSlash` is written once.
import nextConfig from "../../../apps/web/next.config";

const config: { output?: string; basePath?: string; trailingSlash?: boolean } = nextConfig;

export const basePath = config.basePath ?? "";

/** A page or route as Next serves it, with no redirect on the way: a provider follows none. */
export const webPath = (path: string): string =>
  `${basePath}${path.replace(/\/$/, "")}${config.trailingSlash ? "/" : ""}` || "/";

/** What a provider has to know of the web app. */
export function webUrls(
  appUrl: string,
  afterSignOut = "/",
): Record<"callback" | "afterSignOut" | "backchannel", string> {
  const urlOf = (path: string): string => new URL(path, appUrl).href;
  return {
    callback: urlOf(webPath("/api/auth/callback")),
    afterSignOut: urlOf(afterSignOut.startsWith("/") ? basePath + afterSignOut : afterSignOut),
    backchannel: urlOf(webPath("/api/auth/backchannel-logout")),
  };
}
