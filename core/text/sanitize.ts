import { check, STRING } from "../check.ts";
import { escapeEnd, startsEscape } from "./escape.ts";
import { encodeAddress, Pen } from "./pen.ts";
import { isPrintableAscii } from "./scanner.ts";
import { spaces, stringWidth } from "./width.ts";

const TAB_STOP = 8;
const CONTROL = /[\x00-\x09\x0b-\x1f\x7f-\x9f]/g;
const BIDI = /[\u202a-\u202e\u2066-\u2069]/;
const POP_EMBEDDING = "\u202c";
const POP_ISOLATE = "\u2069";

/**
 * Makes untrusted text safe to print. Colour and links survive, and are closed at the end; any
 * other escape sequence is dropped. A stray control character shows as its picture (`␀`), tabs
 * become spaces, and CRLF becomes LF.
 *
 * @param text Any text.
 * @returns Text that cannot move the cursor or affect what is printed after it.
 */
export function sanitize(text: string): string {
  if (typeof text !== "string") check("text", text, STRING);
  if (isPrintableAscii(text)) return text;
  const clean = cleanControls(text.toWellFormed());
  const closed = BIDI.test(clean) ? clean.split("\n").map(closeBidi).join("\n") : clean;
  return closed.includes("\t") ? closed.split("\n").map(expandTabs).join("\n") : closed;
}

/** Cleans text for a place that has one line: a line break shows as `\n`. */
export function sanitizeLine(text: string): string {
  return sanitize(text.includes("\n") ? text.replace(/\r?\n/g, "\\n") : text);
}

function cleanControls(text: string): string {
  let pen: Pen | undefined;
  let clean = "";
  let copied = 0;
  for (CONTROL.lastIndex = 0; CONTROL.test(text);) {
    const at = CONTROL.lastIndex - 1;
    const code = text.charCodeAt(at);
    if (code === 0x09) continue;
    const end = CONTROL.lastIndex = startsEscape(code) ? escapeEnd(text, at) : at + 1;
    let replacement = "";
    if (end === at + 1) {
      if (code !== 0x0d || text[end] !== "\n") replacement = controlPicture(code);
    } else if ((pen ??= new Pen()).apply(text, at, end)) {
      if (code === 0x1b && text[at + 1] === "[") continue;
      replacement = respell(text.slice(at, end));
    }
    clean += text.slice(copied, at) + replacement;
    copied = end;
  }
  return clean + text.slice(copied) + (pen?.close() ?? "");
}

/** A style or link in its 7-bit form, with only printable ASCII inside. */
function respell(sequence: string): string {
  if (sequence[0] === "\x9b") return `\x1b[${sequence.slice(1)}`;
  const body = sequence.slice(sequence[0] === "\x1b" ? 2 : 1, sequence.endsWith("\\") ? -2 : -1);
  return `\x1b]${encodeAddress(body)}${sequence.endsWith("\x07") ? "\x07" : "\x1b\\"}`;
}

/** The one code unit that shows in place of a control character. */
export function controlPicture(code: number): string {
  return code < 0x20 ? String.fromCharCode(0x2400 + code) : code === 0x7f ? "␡" : "\ufffd";
}

function expandTabs(line: string): string {
  return line.split("\t").map((piece, index, pieces) =>
    index === pieces.length - 1 ? piece : piece + spaces(TAB_STOP - stringWidth(piece) % TAB_STOP)
  ).join("");
}

/** Ends the bidirectional overrides, embeddings and isolates that a line leaves open. */
export function closeBidi(line: string): string {
  if (!BIDI.test(line)) return line;
  const closers: string[] = [];
  let isolates = 0;
  for (const [mark] of line.matchAll(new RegExp(BIDI, "g"))) {
    if (mark === POP_EMBEDDING) {
      if (closers.at(-1) === POP_EMBEDDING) closers.pop();
    } else if (mark === POP_ISOLATE) {
      if (isolates === 0) continue;
      closers.length = closers.lastIndexOf(POP_ISOLATE);
      isolates--;
    } else {
      closers.push(mark < "\u2066" ? POP_EMBEDDING : POP_ISOLATE);
      if (mark >= "\u2066") isolates++;
    }
  }
  return line + closers.reverse().join("");
}
