/**
 * Keeps a table up to date inside a document. It needs permission to read the file, and to write
 * in its folder.
 *
 * ```ts
 * import { match } from "node:assert/strict";
 * import { table } from "@mullion/term/tables";
 * import { updateFile } from "@mullion/term/tables/file";
 *
 * const path = await Deno.makeTempFile();
 * await Deno.writeTextFile(path, "<!-- <mullion sizes> -->\n<!-- </mullion> -->\n");
 * await updateFile(path, "sizes", table([{ file: "a.ts", bytes: 120 }]).toMarkdown());
 * match(await Deno.readTextFile(path), /\| a.ts \| +120 \|/);
 * await Deno.remove(path);
 * ```
 *
 * @module
 */
import { BOOLEAN, check, checkOptions, either, quote, type Rules, STRING } from "../core/check.ts";
import { factsOf, PATH, pathOf, readBytes, replaceFile } from "../core/files.ts";

/** Options for {@link updateFile}. */
export interface UpdateFileOptions {
  /** Keeps the old file: beside it with `.bak` added, or at this path. */
  backup?: boolean | string;
  /** Removes the two marks, and the comments that hold them. */
  removeMarks?: boolean;
}

const RULES: Rules<UpdateFileOptions> = { backup: either(BOOLEAN, STRING), removeMarks: BOOLEAN };
const MARK = /<(\/?)mullion(?:[ \t]+([^<>\r\n]*?))?[ \t]*>/g;
/** The rest of a comment on each side of a mark, as in `<!-- … -->`, `{/* … *\/}` and `% …`. */
const COMMENT_START =
  /(?:<!--|\{?\/\*+|\{[#%-]+|\(\*|<[#%]+|\/\/+|#[=|]?|%+|;+|--|\.\.|@?REM|"|')[ \t]*$/i;
const COMMENT_END = /^[ \t]*(?:-->|\*+\/\}?|[#%-]+\}|\*\)|[#%-]+>|[=|]#)/;

/** Bytes as one character each, so that any encoding which extends ASCII passes through whole. */
function byteText(bytes: Uint8Array): string {
  let text = "";
  for (let at = 0; at < bytes.length; at += 8192) {
    text += String.fromCharCode(...bytes.subarray(at, at + 8192));
  }
  return text;
}

const encoded = (text: string) => byteText(new TextEncoder().encode(text));

/** Where a mark begins and ends, with the comment around it, and with its line if it has one. */
function extent(
  file: string,
  { index, 0: mark }: RegExpExecArray,
): { start: number; end: number; line?: [number, number] } {
  const head = file.slice(file.lastIndexOf("\n", index) + 1, index), after = index + mark.length;
  const [tail] = /^[^\n]*\n?/.exec(file.slice(after))!;
  const start = index - (COMMENT_START.exec(head)?.[0].length ?? 0);
  const end = after + (COMMENT_END.exec(tail)?.[0].length ?? 0);
  const bom = head.startsWith("\xef\xbb\xbf") ? 3 : 0;
  const alone = !/[\w\x80-\xff]/.test(
    file.slice(index - head.length + bom, start) + file.slice(end, after + tail.length),
  );
  return { start, end, line: alone ? [index - head.length + bom, after + tail.length] : undefined };
}

function replaceBetween(
  file: string,
  opener: RegExpExecArray,
  closer: RegExpExecArray,
  text: string,
  removeMarks?: boolean,
): [number, number, string] {
  const first = extent(file, opener), last = extent(file, closer);
  const newline = file.includes("\r\n") ? "\r\n" : "\n",
    lines = text.replace(/\r?\n$/, "").replace(/\r?\n/g, newline);
  if (!file.slice(opener.index, closer.index).includes("\n")) {
    return removeMarks
      ? [first.start, last.end, lines]
      : [first.end, Math.max(first.end, last.start), lines];
  }
  // Marks on different lines keep those lines, whatever kind of comment they are in.
  const from = removeMarks ? first.line?.[0] ?? first.start : file.indexOf("\n", opener.index) + 1;
  const to = removeMarks ? last.line?.[1] ?? last.end : file.lastIndexOf("\n", closer.index) + 1;
  const ended = removeMarks ? file[to - 1] === "\n" : true;
  return [from, to, lines + (lines && ended ? newline : "")];
}

/**
 * Replaces what stands between `<mullion MARK>` and `</mullion>`, in any comment syntax, and keeps
 * every other byte. The write is atomic. A missing or unclosed mark is an error, and changes nothing.
 *
 * @param path The file.
 * @param mark The name in the opening mark. Every pair with that name is updated.
 * @param text What goes between the marks. It takes the file's line endings.
 * @param options Whether to keep a backup, and the marks.
 */
export async function updateFile(
  path: string | URL,
  mark: string,
  text: string,
  options: UpdateFileOptions = {},
): Promise<void> {
  check("path", path, PATH);
  check("mark", mark, STRING);
  check("text", text, { ...STRING, expects: "a string, such as a table's toMarkdown()" });
  checkOptions(options, RULES);
  const failure = (reason: string) =>
    new Error(`Cannot update ${JSON.stringify(pathOf(path))}: ${reason}`);
  if (!options.removeMarks && text.search(MARK) >= 0) {
    throw failure("the new text holds a mullion mark itself");
  }
  const facts = await factsOf(path);
  if (!facts.isFile) throw failure("it is not a regular file");
  const bytes = await readBytes(path), file = byteText(bytes);
  const marks = [...file.matchAll(MARK)];
  let updated = "", copied = 0;
  marks.forEach((opener, index) => {
    if (opener[1] || opener[2] !== encoded(mark.trim())) return;
    if (!marks[index + 1]?.[1]) {
      const line = file.slice(0, opener.index).split("\n").length;
      throw failure(`<mullion ${mark}> on line ${line} is not closed by </mullion>`);
    }
    const [from, to, replacement] = replaceBetween(
      file,
      opener,
      marks[index + 1],
      encoded(text),
      options.removeMarks,
    );
    updated += file.slice(copied, from) + replacement;
    copied = to;
  });
  if (copied === 0) {
    throw failure(
      /^(\xff\xfe|\xfe\xff)/.test(file)
        ? "it is in UTF-16, not UTF-8"
        : `it has no mark ${quote(`<mullion ${mark}>`)}`,
    );
  }
  if (options.backup) {
    await replaceFile(
      options.backup === true ? `${pathOf(path)}.bak` : options.backup,
      [bytes],
      facts,
    );
  }
  await replaceFile(path, [
    Uint8Array.from(updated + file.slice(copied), (byte) => byte.charCodeAt(0)),
  ]);
}
