import { styleText } from "node:util";

export type Finding = { level: "ok"; text: string } | { level: "note" | "FAIL"; text: string; fix: string };

export const ok = (text: string): Finding => ({ level: "ok", text });
export const note = (text: string, fix: string): Finding => ({ level: "note", text, fix });
export const fail = (text: string, fix: string): Finding => ({ level: "FAIL", text, fix });

export function formatFinding(finding: Finding): string {
  const colour = ({ ok: "green", note: "yellow", FAIL: "red" } as const)[finding.level];
  // Some of the text comes from the provider.
  const line = `  ${styleText(colour, finding.level.padEnd(5))} ${finding.text.replace(/\p{Cc}/gu, " ")}`;
  return finding.level === "ok" ? line : `${line}\n        Fix: ${finding.fix.replace(/\p{Cc}/gu, " ")}`;
}

/** Node hides the reason of a failed connection in `cause` or `code`. */
export function reasonOf(error: unknown): string {
  const { message, code, cause } = error as NodeJS.ErrnoException;
  return (cause as NodeJS.ErrnoException | undefined)?.code ?? (message || String(code));
}
