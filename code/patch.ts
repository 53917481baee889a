// Reading a patch. jsdiff's parser drops commit headers and throws at a cut hunk; here each line stays.
import { type Hunk, type HunkLine, type Remark, withoutReturn } from "./hunk.ts";
import { type Role, splitLines } from "./line.ts";
import { Colourer } from "./syntax.ts";

const HUNK_HEADER = /^@@ -(\d{1,15})(?:,(\d{1,15}))? \+(\d{1,15})(?:,(\d{1,15}))? @@/;
const MERGE_HEADER = /^(@{3,}) -\d/;
const FILE_NAME = /^(?:---|\+\+\+) "?([^\t"]+)/;
const REMARK_ROLES: readonly (readonly [RegExp, Role])[] = [
  [/^diff /, "title"],
  [/^commit [\da-f]{7}/, "warning"],
  [/^(index [\da-f]{4}|--- |\+\+\+ |(dis)?similarity index )/, "hint"],
  [/^((old|new|new file|deleted file) mode |(rename|copy) (from|to) |Binary files )/, "accent"],
  [MERGE_HEADER, "accent"],
];

/** Only in coloured output does a line begin with a style. Otherwise styles belong to the files. */
function uncoloured(patch: string): string {
  return /(^|\n)\x1b\[[\d;]*m/.test(patch) ? patch.replace(/\x1b\[[\d;]*m/g, "") : patch;
}

/** The counts say where a hunk ends, since a removed `-- x` looks like the header of a file. */
function readHunk(
  texts: readonly string[],
  from: number,
  oldCount: number,
  newCount: number,
): { lines: HunkLine[]; end: number } {
  const lines: HunkLine[] = [];
  let end = from;
  for (; end < texts.length; end++) {
    // Editors and mail strip the space from an empty line.
    const text = withoutReturn(texts[end]) === "" ? ` ${texts[end]}` : texts[end];
    const sign = text[0], last = lines.at(-1);
    if (sign === "\\" && last && !last.note) {
      last.note = withoutReturn(text);
      continue;
    }
    if (sign !== " " && sign !== "-" && sign !== "+") break;
    if ((sign !== "+" && oldCount-- === 0) || (sign !== "-" && newCount-- === 0)) break;
    lines.push({ sign, text: text.slice(1) });
  }
  return { lines, end };
}

/** A line of a merge's hunk has a column of signs for each parent. */
function remarkRole(text: string, parents: number): Role | undefined {
  const signs = text.slice(0, parents);
  if (signs.includes("+")) return "added";
  if (signs.includes("-")) return "removed";
  return REMARK_ROLES.find(([pattern]) => pattern.test(text))?.[1];
}

/** The hunks of a patch, and every other line of it. `language` wins over the names of files. */
export function readPatch(patch: string, language: string | undefined): (Hunk | Remark)[] {
  const texts = splitLines(uncoloured(patch), "\n"), parts: (Hunk | Remark)[] = [];
  const colourer = new Colourer();
  let path: string | undefined, parents = 0;
  for (let at = 0; at < texts.length;) {
    const text = withoutReturn(texts[at++]), header = HUNK_HEADER.exec(text);
    if (!header) {
      if (!/^[-+ \\]/.test(text)) parents = (MERGE_HEADER.exec(text)?.[1].length ?? 1) - 1;
      path = FILE_NAME.exec(text)?.[1] ?? path;
      parts.push({ text, role: remarkRole(text, parents) });
      continue;
    }
    const [oldStart, oldCount, newStart, newCount] = header.slice(1).map((n) => Number(n ?? 1));
    const { lines, end } = readHunk(texts, at, oldCount, newCount);
    const kept = lines.filter(({ sign }) => sign !== "-");
    colourer.colour(kept.map(({ text }) => withoutReturn(text)), language ?? path)
      .forEach(({ spans }, index) => kept[index].spans = spans);
    parts.push({ header: text, oldStart, newStart, lines });
    at = end;
  }
  return parts;
}
