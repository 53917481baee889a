// The one scanner: every measurement and every cut in the library is a call of `scan`.
import * as unicode from "./unicode.ts";
import { escapeEnd, startsEscape } from "./escape.ts";
import { CLUSTER_TRANSITIONS, PROPERTY_RUNS } from "./unicode_tables.ts";

// V8 folds local constants into the loop, but reloads imported bindings.
const { AMBIGUOUS, BOUNDARY, CJK, CLOSING, CONTESTED, EMOJI_BASE, EMOJI_MODIFIER } = unicode;
const { JAMO_TAIL, KIND_MASK, OPENING, WIDE, ZERO_WIDTH } = unicode;
const { LV, LVT, Pictographic, Regional_Indicator } = unicode.Kind;
const { Closed, Open, Pictograph, PictographJoiner, L, V, T } = unicode.State;

const TRANSITIONS = new Uint8Array(CLUSTER_TRANSITIONS);
const PROPERTIES = new Uint16Array(0x110000);
let unpackedRuns = 0, unpackedEnd = 0;

/** The table is unpacked only as far as text reaches into it, which spares most start-ups the work. */
function unpackThrough(code: number): void {
  while (unpackedEnd <= code) {
    const length = PROPERTY_RUNS[unpackedRuns++], properties = PROPERTY_RUNS[unpackedRuns++];
    if (properties !== 0) PROPERTIES.fill(properties, unpackedEnd, unpackedEnd + length);
    unpackedEnd += length;
  }
}
unpackThrough(0x9f);

/** Stop only when the room or the text runs out. */
export const TO_END = 0;
/** Also stop before a line break. */
export const TO_LINE_END = 1;
/** Also stop before a space, and wherever else a line may break. */
export const TO_WORD_END = 2;
/** Stop after one cluster. */
export const TO_CLUSTER_END = 3;
/** Stop after one cluster, reading ESC as the control character that it is in plain text. */
export const TO_PLAIN_CLUSTER_END = 4;

/** The outcome of a scan. The object is reused: read it before scanning again. */
export interface Scan {
  /** The offset after the last cluster taken. */
  end: number;
  /** The offset of the first cluster not taken. Only escape sequences lie between the two. */
  next: number;
  /** The columns taken. */
  width: number;
  /** Whether the next cluster was left because it did not fit. */
  overflow: boolean;
}

const result: Scan = { end: 0, next: 0, width: 0, overflow: false };
const UNBOUNDED = 0x3fffffff;

/**
 * Takes whole clusters from `from` while they fit in `room` columns. Escape sequences are
 * transparent, even inside a cluster, so text measures the same with its colours stripped.
 */
export function scan(text: string, from: number, room: number, stop: number, ambiguous = 1): Scan {
  const length = text.length;
  const limit = room < UNBOUNDED ? room | 0 : UNBOUNDED;
  const lowestInRun = stop === TO_WORD_END ? 0x21 : 0x20;
  let index = from, end = from, width = 0;
  let clusterStart = from, endBefore = from, widthBefore = 0;
  let state: number = Closed;
  let base = 0; // the properties of the cluster's last spacing character
  let baseWidth = 0;

  while (index < length) {
    let code = text.charCodeAt(index);
    let after = index + 1;
    if (code < 0xa0) {
      if (startsEscape(code) && stop !== TO_PLAIN_CLUSTER_END) {
        index = escapeEnd(text, index);
        continue;
      }
      if (code < 0x20 && (stop === TO_LINE_END || stop === TO_WORD_END)) {
        if (code === 0x0a || (code === 0x0d && text.charCodeAt(after) === 0x0a)) break;
      }
    } else {
      const low = (code & 0xfc00) === 0xd800 && after < length ? text.charCodeAt(after) : 0;
      if ((low & 0xfc00) === 0xdc00) {
        code = 0x10000 + ((code & 0x3ff) << 10) + (low & 0x3ff);
        after++;
      }
      if (code >= unpackedEnd) unpackThrough(code);
    }

    const properties = PROPERTIES[code];
    let kind = properties & KIND_MASK;
    if (kind === LVT && (code - 0xac00) % 28 === 0) kind = LV;
    const transition = TRANSITIONS[state << 5 | kind];
    let columns = properties & WIDE
      ? 2
      : properties & ZERO_WIDTH
      ? 0
      : properties & AMBIGUOUS
      ? ambiguous
      : 1;

    if (transition & BOUNDARY) {
      if (stop >= TO_WORD_END && end > from) {
        if (stop !== TO_WORD_END || code === 0x20 || mayBreak(base, properties)) break;
      }
      clusterStart = index;
      endBefore = end;
      widthBefore = width;
      base = properties;
      baseWidth = columns;
    } else if (
      code === 0xfe0f
        ? base & EMOJI_BASE
        : state === Pictograph
        ? properties & EMOJI_MODIFIER
        : state === PictographJoiner && kind === Pictographic
    ) {
      // Whatever makes the base an emoji, or joins it, leaves the whole two columns wide.
      columns = 2 - baseWidth;
      baseWidth = 2;
    } else if (properties & JAMO_TAIL && (state === L || state === V || state === T)) {
      columns = 0;
    } else if (columns > 0) {
      base = kind === Regional_Indicator ? 0 : properties;
      baseWidth = columns;
    }
    width += columns;
    if (width > limit) return finish(endBefore, clusterStart, widthBefore, true);
    state = transition & (BOUNDARY - 1);
    index = after;

    if (code < 0x7f && code >= 0x20 && stop < TO_CLUSTER_END) {
      const runLimit = Math.min(length, index + limit - width);
      while (index < runLimit) {
        const next = text.charCodeAt(index);
        if (next < lowestInRun || next > 0x7e) break;
        index++;
      }
      if (index > after) {
        width += index - after;
        clusterStart = endBefore = index - 1;
        widthBefore = width - 1;
        base = PROPERTIES[text.charCodeAt(clusterStart)];
        state = Open;
      }
    }
    end = index;
  }
  return finish(end, index, width, false);
}

function mayBreak(before: number, after: number): boolean {
  return ((before | after) & CJK) !== 0 && (before & OPENING) === 0 && (after & CLOSING) === 0;
}

function finish(end: number, next: number, width: number, overflow: boolean): Scan {
  result.end = end;
  result.next = next;
  result.width = width;
  result.overflow = overflow;
  return result;
}

/** Whether some terminal would give a part of the text another width than {@link scan} does. */
export function hasContested(text: string, from = 0, to = text.length): boolean {
  // A mark that does not follow its base at once gets a cell of its own in some terminals.
  let followsBase = false;
  for (let index = from; index < to;) {
    const code = text.codePointAt(index)!;
    if (code < 0xa0) {
      followsBase = code >= 0x20 && code < 0x7f;
      index = startsEscape(code) ? escapeEnd(text, index) : index + 1;
      continue;
    }
    if (code >= unpackedEnd) unpackThrough(code);
    if (PROPERTIES[code] & (followsBase ? CONTESTED : CONTESTED | ZERO_WIDTH)) return true;
    followsBase = true;
    index += code > 0xffff ? 2 : 1;
  }
  return false;
}

const NOT_PRINTABLE_ASCII = /[^ -~]/;

/** Whether every character is printable ASCII, so that the text is clean and as wide as long. */
export function isPrintableAscii(text: string): boolean {
  // One native search beats the loop, once the text is long enough to repay the call.
  if (text.length > 12) return !NOT_PRINTABLE_ASCII.test(text);
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code < 0x20 || code > 0x7e) return false;
  }
  return true;
}
