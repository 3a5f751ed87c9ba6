import { isAuthError, requireUser } from "@monoshop/web-auth";
import type { ReactNode } from "react";
import { displayName } from "@/format";
import { PageUser } from "./page-user";

/** Also what sends a visitor whose cookie has outlived its session to sign-in. */
export async function CurrentUser(): Promise<ReactNode> {
  try {
    const { user } = await requireUser();
    return (
      <>
        {displayName(user)}
        <PageUser sub={user.sub} />
      </>
    );
  } catch (error) {
    // The page's own panels say so, and offer a retry.
    if (isAuthError(error, "unavailable")) return null;
    throw error;
  }
}
