"use client";

import { useSessionClock, type SessionClock } from "@monoshop/web-auth/client";
import { withBasePath } from "@monoshop/web-auth/paths";
import { useEffect, useRef, useState, type ReactNode } from "react";
import { SignInAgain } from "@/ui/recovery-actions";

/** Warns before the session ends, and covers the page once it has. */
export function SessionDialog(): ReactNode {
  const clock = useSessionClock();
  const dialog = useRef<HTMLDialogElement>(null);
  const [dismissed, setDismissed] = useState<string>();
  const kind = clock.phase === "ending" && !clock.canExtend ? "final" : clock.phase;
  const isOpen = kind !== "active" && kind !== "left" && kind !== dismissed;

  useEffect(() => {
    if (kind === "left") location.assign(withBasePath("/"));
    // Closed and opened again for each kind, so that the focus moves and a screen reader reads the new text.
    dialog.current?.close();
    if (isOpen) dialog.current?.showModal();
  }, [kind, isOpen]);

  const dismiss = (): void => (kind === "ending" ? clock.stay() : kind === "final" ? setDismissed(kind) : undefined);
  return (
    <dialog
      ref={dialog}
      role="alertdialog"
      aria-labelledby="session-title"
      aria-describedby="session-text"
      onCancel={(event) => (event.preventDefault(), dismiss())}
    >
      {isOpen && <Contents clock={clock} onDismiss={dismiss} />}
    </dialog>
  );
}

function Contents({ clock, onDismiss }: { clock: SessionClock; onDismiss(): void }): ReactNode {
  if (clock.phase !== "ending") {
    return (
      <>
        <h2 id="session-title">Your session has ended</h2>
        <p id="session-text" className="mt-2 mb-5 text-sm text-soft">
          To keep what you have typed here, sign in from a new tab and come back.
        </p>
        <SignInAgain className="button primary mr-2">Sign in again</SignInAgain>
        <SignInAgain className="button" target="_blank">
          Use a new tab
        </SignInAgain>
      </>
    );
  }
  return (
    <>
      <h2 id="session-title">{clock.canExtend ? "Are you still there?" : "Your session is about to end"}</h2>
      <p id="session-text" className="mt-2 mb-5 text-sm text-soft">
        You will be signed out in{" "}
        <b role="timer" className="text-ink tabular-nums">
          {clock.secondsLeft} s
        </b>
        .{!clock.canExtend && " It has reached its longest life, so save your work."}
      </p>
      <button className="button primary" onClick={onDismiss}>
        {clock.canExtend ? "Stay signed in" : "Back to my work"}
      </button>
    </>
  );
}
