"use client";

import type { ComponentProps, ReactNode } from "react";
import { postToTabs } from "./browser/tabs";
import { AUTH_PATH, signInPath, type SignInOptions } from "./paths";

/** A plain link, which Next's router neither prefetches nor tries to render. */
export function SignIn({ returnUrl, loginHint, prompt, ...props }: SignInOptions & ComponentProps<"a">): ReactNode {
  return <a {...props} href={signInPath({ returnUrl, loginHint, prompt })} />;
}

/** A button that posts. With `everywhere` it ends the user's sessions in other browsers too. */
export function SignOut({ everywhere, ...props }: { everywhere?: boolean } & ComponentProps<"button">): ReactNode {
  return (
    <form
      method="post"
      action={`${AUTH_PATH}signout${everywhere ? "?everywhere" : ""}`}
      onSubmit={() => postToTabs("signing-out")}
    >
      <button {...props} />
    </form>
  );
}
