// Where escape sequences begin and end (ECMA-48).

const ESC = 0x1b;
const BEL = 0x07;
const ST = 0x9c;
const INTRODUCER = /[\x1b\x90\x98\x9b\x9d-\x9f]/g;

/** Whether the code unit can begin an escape sequence: ESC, or an 8-bit introducer. */
export function startsEscape(code: number): boolean {
  return code === ESC ||
    (code >= 0x90 && code <= 0x9f && (code >= 0x9d || code === 0x9b || (code & 7) === 0));
}

/** The offset of the first escape sequence at or after `from`, or the text's length. */
export function nextEscape(text: string, from: number): number {
  INTRODUCER.lastIndex = from;
  return INTRODUCER.test(text) ? INTRODUCER.lastIndex - 1 : text.length;
}

/**
 * The offset after the escape sequence at `start`. A malformed or unterminated one is its
 * introducer alone, so that it cannot swallow the text behind it.
 */
export function escapeEnd(text: string, start: number): number {
  const length = text.length;
  let index = start + 1;
  let kind = text.charCodeAt(start) - 0x40;
  if (kind < 0) {
    if (index === length) return index;
    kind = text.charCodeAt(index++);
  }
  if (kind === 0x5b) return finalByteEnd(text, start, index, 0x3f);
  if (kind !== 0x50 && kind !== 0x58 && (kind < 0x5d || kind > 0x5f)) {
    return finalByteEnd(text, start, start + 1, 0x2f);
  }
  for (; index < length; index++) {
    const code = text.charCodeAt(index);
    if (code === BEL || code === ST) return index + 1;
    if (code === ESC && text.charCodeAt(index + 1) === 0x5c) return index + 2;
    // Giving up at the next introducer keeps a run of unterminated sequences linear.
    if (startsEscape(code)) break;
  }
  return start + 1;
}

function finalByteEnd(text: string, start: number, from: number, lastParameter: number): number {
  for (let index = from; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code < 0x20 || code > 0x7e) break;
    if (code > lastParameter) return index + 1;
  }
  return start + 1;
}

/**
 * Removes every escape sequence: colours, links, cursor moves and the rest.
 *
 * @param text Any text.
 * @returns The text without its escape sequences.
 */
export function stripAnsi(text: string): string {
  let plain = "";
  let from = 0;
  for (let at = nextEscape(text, 0); at < text.length; at = nextEscape(text, from)) {
    plain += text.slice(from, at);
    from = escapeEnd(text, at);
  }
  return from === 0 ? text : plain + text.slice(from);
}
