// What a complete control sequence means.
import type { KeyEvent, PointEvent } from "./events.ts";
import {
  ALT,
  characterKey,
  CTRL,
  keyEvent,
  LETTERED_KEYS,
  modifiersOf,
  NUMBERED_KEYS,
  SHIFT,
} from "./keys.ts";

const RXVT_ENDINGS: Record<string, number> = { "~": 0, "$": SHIFT, "^": CTRL, "@": CTRL | SHIFT };
const BUTTONS = ["left", "middle", "right"] as const;
const WHEEL = ["scrollUp", "scrollDown", "scrollLeft", "scrollRight"] as const;
const KEYPAD_ENTER = 57414;

/** The further modifiers of kitty's protocol. Events have no field for the first two. */
const SUPER = 8, HYPER = 16, META = 32;

function heldBits(parameter = "1"): number {
  return Math.max(0, (parseInt(parameter) || 1) - 1);
}

/** Shift, Alt and Control, with Meta counted as Alt. */
function modifierBits(parameter: string | undefined): number {
  const bits = heldBits(parameter);
  return bits & 7 | (bits & META ? ALT : 0);
}

function codePointKey(code: number, bits: number): KeyEvent | undefined {
  if (code === KEYPAD_ENTER) return keyEvent("enter", bits);
  // Surrogates are no characters, and CSI-u keeps the private use area for keys we do not name.
  const isText = code >= 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xf8ff);
  return isText ? characterKey(String.fromCodePoint(code), bits) : undefined;
}

function mouseEvent(parameters: string, released: boolean): PointEvent | undefined {
  if (!/^\d+;\d+;\d+$/.test(parameters)) return undefined;
  const [code, column, row] = parameters.split(";").map(Number);
  const where = { x: column - 1, y: row - 1, ...modifiersOf(code >> 2 & 7) };
  if (code >= 128) return undefined;
  if (code & 64) return released ? undefined : { type: "point", action: WHEEL[code & 3], ...where };
  const button = BUTTONS[code & 3];
  const action = released ? "release" : code & 32 ? "drag" : "press";
  return button && { type: "point", action, button, ...where };
}

/** The event of `ESC [ parameters final`, if it is one that we know. */
export function csiEvent(
  parameters: string,
  final: string,
  alt: number,
): KeyEvent | PointEvent | undefined {
  if (parameters[0] === "<" && (final === "M" || final === "m")) {
    return mouseEvent(parameters.slice(1), final === "m");
  }
  if (!/^[\d;:]*$/.test(parameters)) return undefined;
  const [first, second, third] = parameters.split(";");
  const number = parseInt(first), bits = modifierBits(second) | alt;
  if (second?.endsWith(":3")) return undefined; // a key's release
  if (final === "u" || (final === "~" && number === 27)) {
    const event = codePointKey(final === "u" ? number : parseInt(third), bits);
    // Super+C is a shortcut of the desktop's, and must not type a letter.
    const isShortcut = heldBits(second) & (SUPER | HYPER) && event?.char && event.key !== "space";
    return isShortcut ? undefined : event;
  }
  // In xterm's own numbering that bit is Meta, which some macOS terminals send for Option.
  const option = heldBits(second) & SUPER ? ALT : 0;
  if (final in RXVT_ENDINGS) {
    return number in NUMBERED_KEYS
      ? keyEvent(NUMBERED_KEYS[number], bits | option | RXVT_ENDINGS[final])
      : undefined;
  }
  if (number > 1 || third !== undefined) return undefined;
  if (final === "Z") return keyEvent("tab", bits | SHIFT);
  if (parameters === "" && "abcd".includes(final)) {
    return keyEvent(LETTERED_KEYS[final.toUpperCase()], alt | SHIFT);
  }
  return final in LETTERED_KEYS ? keyEvent(LETTERED_KEYS[final], bits | option) : undefined;
}

/** The event of `ESC O parameters final`, if it is one that we know. */
export function ss3Event(parameters: string, final: string, alt: number): KeyEvent | undefined {
  const bits = modifierBits(parameters.split(";").at(-1)) | alt;
  if (final in LETTERED_KEYS) return keyEvent(LETTERED_KEYS[final], bits);
  if ("abcd".includes(final)) return keyEvent(LETTERED_KEYS[final.toUpperCase()], bits | CTRL);
  // The keypad in application mode sends Enter, its operators and its digits 64 codes higher.
  const isKeypad = final === "M" || (final >= "j" && final <= "y");
  return isKeypad ? characterKey(String.fromCharCode(final.charCodeAt(0) - 64), bits) : undefined;
}

/** The event of the Linux console's `ESC [ [ final`. */
export function linuxEvent(final: string, alt: number): KeyEvent | undefined {
  return "ABCDE".includes(final) ? keyEvent(`f${"ABCDE".indexOf(final) + 1}`, alt) : undefined;
}
