// From a terminal's bytes to events. State is kept between chunks, so they may be cut anywhere.
import type { TerminalEvent } from "./events.ts";
import { ALT, characterKey, keyEvent, SHIFT } from "./keys.ts";
import { csiEvent, linuxEvent, ss3Event } from "./sequences.ts";

/** The terminal's answer to the question where its cursor is. */
export interface PositionReport {
  type: "position";
  /** From 0 at the top of the window. */
  row: number;
  /** From 0 at its left. */
  column: number;
}

/** What the decoder gives. */
export type Input = TerminalEvent | PositionReport;

type State =
  | "text"
  | "escape"
  | "csi"
  | "ss3"
  | "linux"
  | "oldMouse"
  | "string"
  | "stringEnd"
  | "paste";

const ESC = "\x1b";
const PASTE_END = "\x1b[201~";
/** No sequence that we know is longer; the rest of a longer one is not kept. */
const MAX_PARAMETERS = 64;
/** That much of a control string is kept too, in case it turns out to be typed text. */
const MAX_STRING = 4096;
/** How long to wait for more, in milliseconds: after ESC, inside a sequence, inside a paste. */
const PATIENCE = { escape: 50, sequence: 500, paste: 5000 };

/** How the strings that a terminal sends begin. After anything else, the introducer was a key. */
const REPLIES: Readonly<Record<string, RegExp>> = { "]": /[\dLl]/, P: /[\d>!+$=]/, _: /G/ };

/** A streaming state machine. */
export class InputDecoder {
  /** How many position reports are due. Without one, their sequence is F3 with a modifier. */
  positionsDue = 0;
  /** The Linux console sends Shift+Tab as others send Alt+Tab. */
  escapeTabIsBackTab = false;
  readonly #utf8 = new TextDecoder("utf-8", { ignoreBOM: true });
  #state: State = "text";
  /** What followed the ESC of the sequence under way. */
  #introducer = "";
  #parameters = "";
  /** Set when a second ESC came first, which is how rxvt sends Alt. */
  #alt = 0;
  #pasted: string[] = [];
  /** The end of a paste so far, held back because it may be the start of the closing mark. */
  #pasteTail = "";
  #output: Input[] = [];

  /** How long to wait for the rest of what has begun before calling {@link InputDecoder.flush}. */
  get patience(): number | undefined {
    const state = this.#state;
    if (state === "text") return undefined;
    return PATIENCE[state === "escape" || state === "paste" ? state : "sequence"];
  }

  /** The events that these bytes complete. */
  push(bytes: Uint8Array): Input[] {
    const text = this.#utf8.decode(bytes, { stream: true });
    for (let index = 0; index < text.length;) {
      if (this.#state === "paste") {
        index = this.#paste(text, index);
      } else {
        const character = String.fromCodePoint(text.codePointAt(index)!);
        index += character.length;
        this.#step(character);
      }
    }
    return this.#output.splice(0);
  }

  /** Gives up waiting: a lone ESC is the Escape key, and a bare introducer is Alt with that key. */
  flush(): Input[] {
    this.#abandon();
    return this.#output.splice(0);
  }

  #abandon(): void {
    const state = this.#state;
    if (state === "paste") return this.#endPaste(this.#pasteTail);
    if (state === "string" || state === "stringEnd") {
      this.#takeAsTyped();
      return this.#finish(state === "stringEnd" ? keyEvent("escape") : undefined);
    }
    if (this.#alt) this.#output.push(keyEvent("escape"));
    if (state === "escape") this.#finish(keyEvent("escape"));
    else if (state === "csi" || state === "ss3") {
      this.#finish(this.#parameters === "" ? keyEvent(this.#introducer, ALT) : undefined);
    } else this.#finish(undefined);
  }

  /** What seemed to begin a sequence was Alt with a key, and what followed it was text. */
  #takeAsTyped(): void {
    const typed = this.#parameters;
    this.#finish(keyEvent(this.#introducer, ALT));
    for (const character of typed) this.#finish(characterKey(character, 0));
  }

  #finish(event: Input | undefined): void {
    if (event) this.#output.push(event);
    this.#state = "text";
    this.#parameters = "";
    this.#alt = 0;
  }

  #step(character: string): void {
    const state = this.#state;
    if (state === "text") {
      if (character === ESC) this.#state = "escape";
      else this.#finish(characterKey(character, 0));
    } else if (state === "escape") {
      this.#afterEscape(character);
    } else if (state === "string" || state === "stringEnd") {
      this.#inString(character);
    } else if (character < " " || (character > "~" && state !== "oldMouse")) {
      // What cannot be part of a sequence ends it, so Ctrl+C is never swallowed.
      this.#abandon();
      this.#step(character);
    } else {
      this.#inSequence(character);
    }
  }

  #afterEscape(character: string): void {
    this.#introducer = character;
    if (character === "[" || character === "O") {
      this.#state = character === "[" ? "csi" : "ss3";
      return;
    }
    if (this.#alt) this.#output.push(keyEvent("escape"));
    this.#alt = character === ESC ? ALT : 0;
    if (character in REPLIES) this.#state = "string";
    else if (character === "\t" && this.escapeTabIsBackTab) this.#finish(keyEvent("tab", SHIFT));
    else if (character === "\x03") {
      this.#abandon();
      this.#step(character);
    } else if (character !== ESC) this.#finish(characterKey(character, ALT));
  }

  #inString(character: string): void {
    const begun = this.#parameters !== "", ending = this.#state === "stringEnd";
    if (ending ? character === "\\" : begun && character === "\x07") return this.#finish(undefined);
    if (!ending && begun && character === ESC) this.#state = "stringEnd";
    else if (!ending && (begun ? character >= " " : REPLIES[this.#introducer].test(character))) {
      if (this.#parameters.length < MAX_STRING) this.#parameters += character;
    } else {
      this.#takeAsTyped();
      if (ending) this.#step(ESC);
      this.#step(character);
    }
  }

  #inSequence(character: string): void {
    const state = this.#state, parameters = this.#parameters, alt = this.#alt;
    const isFinal = character >= "@" || (character === "$" && /^\d+$/.test(parameters));
    if (state === "linux") return this.#finish(linuxEvent(character, alt));
    if (state === "oldMouse" && parameters.length === 2) return this.#finish(undefined);
    if (state === "oldMouse" || !isFinal) {
      if (parameters.length <= MAX_PARAMETERS) this.#parameters += character;
      return;
    }
    if (parameters.length > MAX_PARAMETERS) return this.#finish(undefined);
    if (state === "ss3") {
      const event = ss3Event(parameters, character, alt);
      this.#parameters += character;
      return event || parameters ? this.#finish(event) : this.#takeAsTyped();
    }
    const sequence = parameters + character;
    if (sequence === "[") this.#state = "linux";
    else if (sequence === "M") this.#state = "oldMouse";
    else if (sequence === "200~") this.#state = "paste";
    else if (this.positionsDue > 0 && /^\d+;\d+R$/.test(sequence)) {
      this.positionsDue--;
      const [row, column] = parameters.split(";").map((number) => Number(number) - 1);
      this.#finish({ type: "position", row, column });
    } else this.#finish(csiEvent(parameters, character, alt));
  }

  /** Takes pasted text from `from` on, and returns where it stopped. */
  #paste(chunk: string, from: number): number {
    const held = this.#pasteTail.length, text = this.#pasteTail + chunk.slice(from);
    const end = text.indexOf(PASTE_END);
    if (end >= 0) {
      this.#endPaste(text.slice(0, end));
      return from + end + PASTE_END.length - held;
    }
    const safe = Math.max(0, text.length - PASTE_END.length + 1);
    this.#pasted.push(text.slice(0, safe));
    this.#pasteTail = text.slice(safe);
    return chunk.length;
  }

  #endPaste(rest: string): void {
    const text = (this.#pasted.splice(0).join("") + rest).replace(/\r\n?/g, "\n");
    this.#pasteTail = "";
    this.#finish({ type: "paste", text });
  }
}
