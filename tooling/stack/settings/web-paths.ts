// The web app's addresses follow its next.config.ts, so that a `basePath` or `trailingSlash` is written once.
// It is imported by address, since Next's types would make NODE_ENV a part of every environment here.
const file = new URL("../../../apps/web/next.config.ts", import.meta.url);
const config: { basePath?: string; trailingSlash?: boolean } = (await import(file.href)).default;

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
