"use client";

import type { ComponentProps, ReactNode } from "react";
import { postToTabs } from "./browser/tabs";
import { authPath, signInPath, type SignInOptions } from "./paths";

type SignInProps = SignInOptions & ComponentProps<"a">;

/** A plain link, which Next's router neither prefetches nor tries to render. */
export function SignIn({ returnUrl, loginHint, prompt, maxAge, acrValues, ...props }: SignInProps): ReactNode {
  return <a {...props} href={signInPath({ returnUrl, loginHint, prompt, maxAge, acrValues })} />;
}

/** Asks the provider to open on its registration page. */
export function SignUp(props: Omit<SignInProps, "prompt">): ReactNode {
  return <SignIn {...props} prompt="create" />;
}

/** A button that posts. With `everywhere` it ends the user's sessions in other browsers too. */
export function SignOut({ everywhere, ...props }: { everywhere?: boolean } & ComponentProps<"button">): ReactNode {
  return (
    <form
      method="post"
      action={`${authPath("signout")}${everywhere ? "?everywhere" : ""}`}
      onSubmit={() => postToTabs("signing-out")}
    >
      <button {...props} />
    </form>
  );
}
