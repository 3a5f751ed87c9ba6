import type { ReactNode } from "react";
import type { Failure } from "@/gateway/result";
import { RetryButton, SessionEnded } from "./recovery-actions";

export function Empty({ children }: { children: ReactNode }): ReactNode {
  return (
    <div className="grid place-content-center justify-items-center gap-3 border-t p-4 text-center text-sm text-soft">
      {children}
    </div>
  );
}

/** Stands where data should have been, with whatever would help. */
export function Problem({ failure, onRetry }: { failure: Failure; onRetry?(): void }): ReactNode {
  return (
    <Empty>
      <p role="status">
        {failure.fields
          ? Object.entries(failure.fields)
              .map((pair) => pair.join(": "))
              .join(". ")
          : failure.message}
      </p>
      {failure.reason === "unavailable" && <RetryButton onRetry={onRetry} />}
      {failure.reason === "signed_out" && <SessionEnded />}
    </Empty>
  );
}
