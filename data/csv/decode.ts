// From bytes to text, with the same result however the bytes are chunked.
import { BINARY, refusal, refuseBySignature } from "./formats.ts";
import { csvError, type Warn } from "./problems.ts";

/** How many bytes are looked at to tell the encoding, or that a file is not text. */
const SNIFF_LENGTH = 1024;
const MARKS: [RegExp, string][] = [[/^\xef\xbb\xbf/, "utf-8"], [/^\xff\xfe/, "utf-16le"], [
  /^\xfe\xff/,
  "utf-16be",
]];

/** The encoding that the first bytes show, if they do. Throws if they are not text at all. */
function sniff(bytes: Uint8Array, asked: string | undefined): string | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, SNIFF_LENGTH));
  refuseBySignature(bytes.subarray(0, SNIFF_LENGTH));
  const marked = MARKS.find(([mark]) => mark.test(head))?.[1];
  if (marked ?? asked) return marked === "utf-8" ? undefined : marked ?? asked;
  // UTF-16 without a mark has a zero beside each ASCII character, always on the same side.
  const zeros = [0, 1].map((side) =>
    [...head].filter((byte, at) => at % 2 === side && byte === "\0").length
  );
  if (
    Math.max(...zeros) > head.length / 8 && Math.min(...zeros) <= Math.max(...zeros) / 8 &&
    /^(\0[\t-~]|[\t-~]\0)|\0[,;\t\n]\0/.test(head)
  ) {
    return zeros[0] > zeros[1] ? "utf-16be" : "utf-16le";
  }
  const controls = head.replace(/[^\0-\x08\x0e-\x1a]/g, "").length;
  if (controls > 2 && controls > head.length / 25) throw refusal(BINARY);
}

/** The length of the UTF-8 sequence at an offset: 0 if it is invalid, and -1 if it is cut short. */
function sequenceLength(bytes: Uint8Array, at: number): number {
  const lead = bytes[at];
  if (lead < 0xc2 || lead > 0xf4) return lead < 0x80 ? 1 : 0;
  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  for (let next = 1; next < length; next++) {
    if (at + next === bytes.length) return -1;
    const low = next === 1 && lead === 0xe0 ? 0xa0 : next === 1 && lead === 0xf0 ? 0x90 : 0x80;
    const high = next === 1 && lead === 0xed ? 0x9f : next === 1 && lead === 0xf4 ? 0x8f : 0xbf;
    if (bytes[at + next] < low || bytes[at + next] > high) return 0;
  }
  return length;
}

/** Decodes a file in pieces. Unless told otherwise it is UTF-8, and any other byte Windows-1252. */
export class Decoder {
  readonly #asked: string | undefined;
  readonly #warn: Warn;
  readonly #utf8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
  #known: TextDecoder | undefined;
  #legacy: string | undefined;
  #sniffed = false;
  #held: Uint8Array = new Uint8Array();

  constructor(encoding: string | undefined, warn: Warn) {
    this.#asked = encoding;
    this.#warn = warn;
  }

  /** Settles the encoding from the first bytes. Returns its name, unless it is the usual mixture. */
  begin(head: Uint8Array): string | undefined {
    const encoding = sniff(head, this.#asked);
    this.#known = encoding ? new TextDecoder(encoding, { fatal: true }) : undefined;
    this.#sniffed = true;
    return this.#known?.encoding;
  }

  /** The text so far. `hurry` decides on the encoding from however few bytes there are. */
  decode(chunk: Uint8Array, isLast: boolean, hurry = false): string {
    let bytes = chunk;
    if (this.#held.length > 0) {
      bytes = new Uint8Array(this.#held.length + chunk.length);
      bytes.set(this.#held);
      bytes.set(chunk, this.#held.length);
    }
    let end = bytes.length;
    if (!this.#sniffed && !isLast && end < (hurry ? 4 : SNIFF_LENGTH)) end = 0;
    else if (!this.#sniffed) this.begin(bytes);
    for (let at = Math.max(0, end - 3); at < end && !isLast && !this.#known; at++) {
      if (sequenceLength(bytes, at) < 0) end = at;
    }
    this.#held = new Uint8Array(bytes.subarray(end));
    try {
      return this.#known?.decode(bytes, { stream: !isLast }) ??
        this.#utf8.decode(bytes.subarray(0, end));
    } catch (cause) {
      if (!this.#known) return this.#decodeMixed(bytes.subarray(0, end));
      throw csvError(
        `it is not valid ${this.#known.encoding}; check "encoding"`,
        { option: "encoding" },
        { cause },
      );
    }
  }

  #decodeMixed(bytes: Uint8Array): string {
    if (!this.#legacy) {
      this.#warn(
        'Some bytes are not UTF-8 and were read as Windows-1252: set "encoding" if letters look wrong',
        { option: "encoding" },
      );
    }
    this.#legacy ??= new TextDecoder("windows-1252").decode(
      Uint8Array.from({ length: 256 }, (_, byte) => byte),
    );
    let text = "", from = 0;
    for (let at = 0; at < bytes.length;) {
      const length = sequenceLength(bytes, at);
      at += Math.max(1, length);
      if (length > 0) continue;
      text += this.#utf8.decode(bytes.subarray(from, at - 1)) + this.#legacy[bytes[at - 1]];
      from = at;
    }
    return text + this.#utf8.decode(bytes.subarray(from));
  }
}
