// Takes the shop out of a file that stays.
import { posix } from "node:path";

/** Drops what lies between the two marks, in any kind of comment. Marks on lines of their own go with those lines. */
export function withoutMarked(text: string): string {
  return text
    .replace(/^[ \t]*(#|\/\/|<!--) shop:start( -->)?$[^]*?^.* shop:end( -->)?\n/gm, "")
    .replace(/ ?<!-- shop:start -->[^]*?<!-- shop:end -->/g, "")
    .replace(/^.*<!-- shop -->.*\n/gm, "");
}

const LINK = /\[([^\]]*)\]\(([^)\s]+)\)/g;

const anchorsOf = (text: string): string[] =>
  [...text.matchAll(/^#+ (.+)/gm)].map(([, title]) =>
    title!
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

/** `read` gives a path's text, which is empty for what is not Markdown, and undefined for what is not there. */
export function deadLinks(path: string, text: string, read: (path: string) => string | undefined): string[] {
  return [...text.matchAll(LINK)]
    .filter(([, , target]) => {
      if (/^\w+:/.test(target!)) return false;
      const [file, anchor] = target!.split("#");
      const found = read(file ? posix.join(posix.dirname(path), decodeURI(file)) : path);
      return found === undefined || Boolean(found && anchor && !anchorsOf(found).includes(anchor));
    })
    .map(([link]) => link);
}

/** A table's row goes when all its links are among these. Anywhere else such a link leaves its words. */
export function withoutLinks(text: string, dead: string[]): string {
  return text
    .replace(/^\|.*\n/gm, (row) => (row.match(LINK)?.every((link) => dead.includes(link)) ? "" : row))
    .replace(LINK, (link, words: string) => (dead.includes(link) ? words : link));
}
