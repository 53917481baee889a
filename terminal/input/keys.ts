// Keys by name: making their events, and spelling them as "ctrl+n".
import { arrayOf, either, quote, type Rule, STRING } from "../../core/check.ts";
import type { KeyEvent, Modifiers } from "./events.ts";

/** The bits of the modifiers, as xterm and CSI-u number them. */
export const SHIFT = 1, ALT = 2, CTRL = 4;

/** The named keys that have a character code. */
export const CODED_KEYS: Readonly<Record<number, string>> = {
  8: "backspace",
  9: "tab",
  10: "enter",
  13: "enter",
  27: "escape",
  32: "space",
  127: "backspace",
};

/** The named keys of `CSI number ~`. */
// deno-fmt-ignore
export const NUMBERED_KEYS: Readonly<Record<number, string>> = {
  1: "home", 2: "insert", 3: "delete", 4: "end", 5: "pageup", 6: "pagedown", 7: "home", 8: "end",
  11: "f1", 12: "f2", 13: "f3", 14: "f4", 15: "f5", 17: "f6", 18: "f7", 19: "f8", 20: "f9",
  21: "f10", 23: "f11", 24: "f12",
};

/** The named keys of `CSI letter` and `SS3 letter`. */
// deno-fmt-ignore
export const LETTERED_KEYS: Readonly<Record<string, string>> = {
  A: "up", B: "down", C: "right", D: "left", E: "clear", F: "end", H: "home",
  P: "f1", Q: "f2", R: "f3", S: "f4",
};

const NAMES = new Set(
  [CODED_KEYS, NUMBERED_KEYS, LETTERED_KEYS].flatMap((t) => Object.values<string>(t)),
);
const ALIASES = new Map([["return", "enter"], ["esc", "escape"]]);
const MODIFIERS = new Map([["shift", SHIFT], ["alt", ALT], ["meta", ALT], ["ctrl", CTRL]]);

/** The fields for modifier bits. */
export function modifiersOf(bits: number): Modifiers {
  return { ctrlKey: !!(bits & CTRL), metaKey: !!(bits & ALT), shiftKey: !!(bits & SHIFT) };
}

/** The bits for modifier fields. */
export function bitsOf({ ctrlKey, metaKey, shiftKey }: Partial<Modifiers>): number {
  return (ctrlKey ? CTRL : 0) | (metaKey ? ALT : 0) | (shiftKey ? SHIFT : 0);
}

/** The event for a character or a key's name. */
export function keyEvent(name: string, bits = 0): KeyEvent {
  if (name === " " || name === "space") {
    return { type: "key", key: "space", char: " ", ...modifiersOf(bits) };
  }
  if (NAMES.has(name)) return { type: "key", key: name, ...modifiersOf(bits) };
  if (!/^[a-z]$/i.test(name)) return { type: "key", key: name, char: name, ...modifiersOf(bits) };
  const shifted = name <= "Z" || (bits & SHIFT) !== 0, key = name.toLowerCase();
  const char = shifted ? name.toUpperCase() : name;
  return { type: "key", key, char, ...modifiersOf(shifted ? bits | SHIFT : bits) };
}

/** The key that a single character stands for. */
export function characterKey(character: string, bits: number): KeyEvent | undefined {
  const code = character.codePointAt(0)!;
  if (code in CODED_KEYS) return keyEvent(CODED_KEYS[code], bits);
  if (code === 0) return keyEvent("space", bits | CTRL);
  if (code < 0x20) return keyEvent(String.fromCharCode(code + 0x40).toLowerCase(), bits | CTRL);
  return code >= 0x80 && code < 0xa0 ? undefined : keyEvent(character, bits);
}

/** What a terminal delivers for a key. Ctrl+I, for one, has the code of Tab. */
export function asDelivered(event: KeyEvent): KeyEvent {
  if (!event.ctrlKey || event.shiftKey || !/^[@a-z[]$/.test(event.key)) return event;
  return characterKey(String.fromCharCode(event.key.charCodeAt(0) & 0x1f), bitsOf(event) & ALT)!;
}

/** Whether the text is one code point. */
export function isCharacter(text: string): boolean {
  return text.length <= 2 && [...text].length === 1;
}

/** The event for a spelling such as `"ctrl+n"`, `"G"` or `"shift+tab"`, if it names a key. */
export function parseKey(spelling: string): KeyEvent | undefined {
  const [, prefix, written] = /^((?:[a-z]+\+)*)(.+)$/is.exec(spelling) ?? ["", "", ""];
  let bits = 0;
  for (const modifier of prefix.toLowerCase().split("+").slice(0, -1)) {
    if (!MODIFIERS.has(modifier)) return undefined;
    bits |= MODIFIERS.get(modifier)!;
  }
  // A terminal cannot tell Ctrl+N from Ctrl+Shift+N, and people write the first for "ctrl+n".
  if (isCharacter(written)) return keyEvent(bits & CTRL ? written.toLowerCase() : written, bits);
  const name = ALIASES.get(written.toLowerCase()) ?? written.toLowerCase();
  return NAMES.has(name) ? keyEvent(name, bits) : undefined;
}

/** The one spelling of a key press, such as `"ctrl+alt+shift+x"`. */
export function keyName({ key, ctrlKey, metaKey, shiftKey }: KeyEvent): string {
  return `${ctrlKey ? "ctrl+" : ""}${metaKey ? "alt+" : ""}${shiftKey ? "shift+" : ""}${key}`;
}

/** The one spelling of a key, or `undefined` if there is no such key. */
export function normalizeKey(spelling: string): string | undefined {
  const event = parseKey(spelling);
  return event && keyName(event);
}

/** Accepts the spelling of a key. */
export const KEY: Rule = {
  ...STRING,
  get expects() {
    return `a character or one of ${
      [...NAMES].join(", ")
    }, after any of "ctrl+", "alt+" and "shift+"`;
  },
  allows: (spelling: string) => parseKey(spelling) !== undefined,
};

/** Throws for a key that no binding can ever get. */
export function checkBindable(spelling: string): void {
  const event = parseKey(spelling);
  if (!event) return;
  const name = keyName(event), delivered = keyName(asDelivered(event));
  const problem = name === "ctrl+c"
    ? 'it interrupts the run; choose what that does with "onInterrupt"'
    : delivered !== name && `a terminal sends it as "${delivered}"; bind that instead`;
  if (problem) throw new RangeError(`Cannot bind ${quote(spelling)}: ${problem}`);
}

const BINDABLE_KEY: Rule = Object.create(KEY, {
  allows: {
    value: (spelling: string) => (checkBindable(spelling), KEY.allows!(spelling as never)),
  },
});

/** Accepts one key or several, for a binding. */
export const KEYS: Rule = either(BINDABLE_KEY, arrayOf(BINDABLE_KEY));

/** The keys that are tried again without their modifiers, if nothing uses them with those. */
const FORGIVING = ["enter", "delete", "backspace", "space"];
const retries = new WeakSet<KeyEvent>();

/** The key without its modifiers, if that is worth trying once nothing has used it with them. */
export function retryOf(event: KeyEvent): KeyEvent | undefined {
  if (bitsOf(event) === 0 || !FORGIVING.includes(event.key)) return undefined;
  const retry = keyEvent(event.key);
  retries.add(retry);
  return retry;
}

/** Whether the event is such a second try, of which listeners have heard already. */
export function isRetry(event: KeyEvent): boolean {
  return retries.has(event);
}
