import type { Failure } from "@/gateway/result";

/** A form's values as one string, which React can compare. A file counts by its name. */
export const snapshot = (form: FormData): string =>
  String(new URLSearchParams([...form].map(([name, value]) => [name, value instanceof File ? value.name : value])));

/** An error is about the value that was sent, so it holds only while its field has that value. */
export function remainingFailure(failure: Failure, sent: string, current: string): Failure | undefined {
  const errors = Object.entries(failure.fields ?? {});
  if (errors.length === 0) return failure;
  const [before, after] = [new URLSearchParams(sent), new URLSearchParams(current)];
  const remaining = errors.filter(([name]) => String(before.getAll(name)) === String(after.getAll(name)));
  return remaining.length > 0 ? { ...failure, fields: Object.fromEntries(remaining) } : undefined;
}
