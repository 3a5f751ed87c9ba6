import { apiPages } from "@monoshop/config";
import { authMiddleware } from "@monoshop/web-auth";
import type { NextRequest } from "next/server";
import { securityHeaders } from "./security-headers";

// This only saves a signed-out visitor a round trip. The real check is in the gateway, where the token is
// fetched, so no page or action can forget it.
const auth = authMiddleware({
  protectedRoutes: ["dashboard", ...apiPages, "lab", "account"].map((page) => `/${page}`),
  deferSessionCheck: true,
});

export async function proxy(request: NextRequest): Promise<Response> {
  const headers = { ...securityHeaders(btoa(crypto.randomUUID())), "X-Request-Id": crypto.randomUUID() };
  // On the request too, where Next finds the nonce for its scripts and the gateway finds the id.
  for (const [name, value] of Object.entries(headers)) request.headers.set(name, value);

  const response = await auth(request);
  for (const [name, value] of Object.entries(headers)) {
    if (!response.headers.has(name)) response.headers.set(name, value);
  }
  return response;
}

// Under a `basePath` the second pattern misses the home page.
export const config = { matcher: ["/", "/((?!_next/static/|icon.svg$).*)"] };
