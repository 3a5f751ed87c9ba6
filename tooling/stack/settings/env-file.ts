import { SettingsError } from "@monoshop/config";

const ASSIGNMENT = /^\s*(?:export\s+)?([A-Za-z_]\w*)\s*=(.*)$/;

/**
 * Reads `.env` with no expansion and no escapes, so a secret arrives exactly as it was pasted. Node's parser
 * and dotenv both cut an unquoted value at its first `#`, without a word.
 */
export function parseEnvFile(bytes: Buffer): Record<string, string> {
  const lines = decode(bytes).split(/\r\n?|\n/);
  const values: Record<string, string> = {};
  const problems: string[] = [];

  for (let index = 0; index < lines.length; index++) {
    if (/^\s*(#|$)/.test(lines[index]!)) continue;
    const where = `line ${index + 1} of .env`;
    const [, name, rest = ""] = ASSIGNMENT.exec(lines[index]!) ?? [];
    const quote = /^\s*(["'])/.exec(rest)?.[1];
    if (!name) problems.push(`${where}: is not NAME=value`);
    else if (/^\s*[“”‘’]/.test(rest)) problems.push(`${name}: has curly quotes on ${where}; use straight ones`);
    else if (/\uFFFD/.test(rest)) problems.push(`${name}: is not valid text on ${where}; save the file as UTF-8`);
    else if (!quote) values[name] = rest.replace(/\s#.*/, "").trim();
    else {
      const text = [rest.trimStart().slice(1), ...lines.slice(index + 1)].join("\n");
      const value = text.slice(0, Math.max(0, text.indexOf(quote)));
      if (!/^["'][ \t]*(#.*)?(\n|$)/.test(text.slice(value.length)) || /\n\s*(export )?[A-Z_]+=\S/.test(value)) {
        problems.push(`${name}: the quote on ${where} is not closed, or has text after it`);
      } else {
        values[name] = value;
        index += value.split("\n").length - 1;
      }
    }
  }
  if (problems.length > 0) throw new SettingsError(problems);
  return values;
}

/** Windows PowerShell writes UTF-16. Without a byte-order mark, the zero beside each ASCII letter shows it. */
function decode(bytes: Buffer): string {
  const isLittle = bytes[0] === 0xff || (bytes[0] !== 0 && bytes[1] === 0);
  const isBig = bytes[0] === 0xfe || bytes[0] === 0;
  return new TextDecoder(isLittle ? "utf-16le" : isBig ? "utf-16be" : "utf-8").decode(bytes);
}
