"use client";

import { use, useId, type ComponentProps, type ReactNode } from "react";
import { FormState } from "./form";

type Props = ComponentProps<"input"> & { name: string; label: string; isLabelHidden?: boolean; isMultiline?: boolean };

/** Its name is the contract's name for it, which is how it finds its error. */
export function Field({ label, isLabelHidden, isMultiline, className, ...input }: Props): ReactNode {
  // A one-line input would drop the line breaks of a text that has some.
  const Control = (isMultiline ? "textarea" : "input") as "input";
  const id = useId();
  const isInvalid = use(FormState).failure?.fields?.[input.name] !== undefined;
  return (
    <div className={className}>
      <label htmlFor={id} className={isLabelHidden ? "sr-only" : "mb-1 block text-sm font-medium"}>
        {label}
      </label>
      <Control
        autoComplete="off"
        {...input}
        id={id}
        className="input"
        aria-invalid={isInvalid}
        aria-describedby={isInvalid ? `${id}-error` : undefined}
      />
      <FieldError name={input.name} id={`${id}-error`} />
    </div>
  );
}

export function FieldError({ name, id }: { name: string; id?: string }): ReactNode {
  const message = use(FormState).failure?.fields?.[name];
  return (
    message && (
      <p id={id} className="mt-1 text-sm text-bad">
        {message}
      </p>
    )
  );
}
