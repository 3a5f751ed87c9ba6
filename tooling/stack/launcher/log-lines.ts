import { stripVTControlCharacters, styleText } from "node:util";

/** What the frameworks say on every start, and the banner says better. */
const CHATTER =
  /^\s*($|▲ Next|⨯ agentUpgrade|- (Local|Network|Experiments)|✓ (Ready|Running|Starting)|oidc-provider WARNING: Unsupported runtime)/;

const COLOURS = { warn: "yellow", error: "red" } as const;

/** Makes a service's output readable. Its JSON lines become `message key=value`. */
export function formatLine(name: string, line: string): string | undefined {
  if (CHATTER.test(stripVTControlCharacters(line))) return;
  return `${styleText("dim", name.padEnd(9))} ${fromJson(line) ?? line}`;
}

function fromJson(line: string): string | undefined {
  try {
    const { level, msg, time, service, err, ...fields } = JSON.parse(line);
    // Quoted as JSON, so that text from outside cannot forge a line or move the cursor.
    const text = (value: unknown): string => JSON.stringify(value).replace(/^"([^\s"\\]*)"$/, "$1");
    const pairs = Object.entries(fields).map(([key, value]) => `${key}=${text(value)}`);
    const message = JSON.stringify(msg).slice(1, -1).replaceAll('\\"', '"');
    const colour = COLOURS[level as keyof typeof COLOURS];
    const stack = err?.stack ? `\n${stripVTControlCharacters(err.stack).replace(/^/gm, "          ")}` : "";
    return `${colour ? styleText(colour, message) : message} ${styleText("dim", pairs.join(" "))}${stack}`;
  } catch {
    return undefined;
  }
}
