import type { Auth } from "../auth";
import { Cookies } from "../cookies";
import { isAuthError } from "../errors";
import { AUTH_PATH, signInPath } from "../paths";
import { backchannelLogout } from "./backchannel-logout";
import { callback } from "./callback";
import { forbiddenPage, unavailablePage, type Route } from "./replies";
import { sessionStatus, userinfo } from "./session";
import { signIn } from "./sign-in";
import { confirmSignOut, signOut } from "./sign-out";

/** A browser sends one of these headers with every POST, and a page cannot forge either. */
const sameOrigin =
  (route: Route): Route =>
  async (context) => {
    const { headers } = context.request;
    const isSameOrigin =
      headers.get("origin") === context.settings.appUrl || headers.get("sec-fetch-site") === "same-origin";
    return isSameOrigin ? route(context) : Response.json({ message: "forbidden" }, { status: 403 });
  };

const routes = new Map<string, Record<string, Route>>([
  ["signin", { GET: signIn }],
  ["callback", { GET: callback }],
  ["userinfo", { GET: userinfo }],
  ["session", { GET: sessionStatus, POST: sameOrigin(sessionStatus) }],
  ["signout", { GET: confirmSignOut, POST: sameOrigin(signOut) }],
  ["backchannel-logout", { POST: backchannelLogout }],
  ["forbidden", { GET: async () => forbiddenPage() }],
]);

/** Answers a request under `/api/auth/`. Returns nothing for a path that is not ours. */
export async function handleAuthRoute(auth: Auth, request: Request): Promise<Response | undefined> {
  const { pathname, search } = new URL(request.url);
  const methods = pathname.startsWith(AUTH_PATH) ? routes.get(pathname.slice(AUTH_PATH.length)) : undefined;
  if (!methods) return;
  const route = methods[request.method];
  if (!route) return new Response(null, { status: 405, headers: { Allow: Object.keys(methods).join(", ") } });

  const url = new URL(pathname + search, auth.settings.appUrl);
  const cookies = new Cookies(auth.settings, request.headers);
  const response = await route({ ...auth, request, url, cookies }).catch((error: unknown) => {
    if (!isAuthError(error, "unavailable")) throw error;
    return unavailablePage(route === callback ? signInPath() : pathname + search);
  });
  for (const change of cookies.changes) response.headers.append(...change);
  response.headers.set("Cache-Control", "private, no-store");
  return response;
}
