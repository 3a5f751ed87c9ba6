import { isAuthError, requireUser } from "@monoshop/web-auth";
import type { ReactNode } from "react";
import { displayName } from "@/format";
import { PageUser } from "./page-user";

/** Also what sends a visitor whose cookie has outlived its session to sign-in. */
export async function CurrentUser(): Promise<ReactNode> {
  const session = await requireUser().catch((error: unknown) => {
    // The page's own panels say so, and offer a retry.
    if (!isAuthError(error, "unavailable")) throw error;
  });
  if (!session) return null;
  return (
    <>
      {displayName(session.user)}
      <PageUser sub={session.user.sub} />
    </>
  );
}
