import { styleText } from "node:util";

export interface Finding {
  level: "ok" | "not checked" | "warn" | "FAIL";
  text: string;
  fix?: string;
}

export const ok = (text: string): Finding => ({ level: "ok", text });
export const notChecked = (what: string, reason: string): Finding => ({
  level: "not checked",
  text: `${what}: ${reason}`,
});
export const warn = (text: string, fix?: string): Finding => ({ level: "warn", text, fix });
export const fail = (text: string, fix: string): Finding => ({ level: "FAIL", text, fix });

export const hasFailure = (findings: Finding[]): boolean => findings.some(({ level }) => level === "FAIL");

export function formatFinding({ level, text, fix }: Finding): string {
  const colour = ({ ok: "green", "not checked": "gray", warn: "yellow", FAIL: "red" } as const)[level];
  // Some of the text comes from the provider.
  const printable = (line: string): string => line.replace(/\p{Cc}/gu, " ").slice(0, 600);
  const line = `  ${styleText(colour, level.padEnd(5))} ${printable(text)}`;
  return fix ? `${line}\n        Fix: ${printable(fix)}` : line;
}

/** Node and the libraries hide the reason of a failed call at the end of a chain of causes. */
export function reasonOf(error: unknown): string {
  const { message, code, cause } = error as NodeJS.ErrnoException;
  if (cause instanceof Response) return cause.ok ? message : `status ${cause.status}`;
  if (cause instanceof Error) return (cause.cause ? undefined : codeOf(cause)) ?? reasonOf(cause);
  return message || String(code);
}

/** A timeout has a number for a code, which explains nothing. */
const codeOf = ({ code }: NodeJS.ErrnoException): string | undefined => (typeof code === "string" ? code : undefined);
