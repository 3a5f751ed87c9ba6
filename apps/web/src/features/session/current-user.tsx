import { isAuthError, requireUser } from "@monoshop/web-auth";
import type { ReactNode } from "react";

/** Also what sends a visitor whose cookie has outlived its session to sign-in. */
export async function CurrentUser(): Promise<ReactNode> {
  try {
    const { user } = await requireUser();
    return user.name ?? user.preferred_username ?? user.email ?? user.sub;
  } catch (error) {
    // The page's own panels say so, and offer a retry.
    if (isAuthError(error, "unavailable")) return null;
    throw error;
  }
}
