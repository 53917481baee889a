// A question whose answer is a day.
import { check, quote, STRING } from "../../core/check.ts";
import { type Block, linesBlock, type Space } from "../../core/layout.ts";
import { rolePainter, words } from "../../core/style.ts";
import { fitLine, sanitizeLine, stringWidth } from "../../core/text.ts";
import { keyName, typedText } from "../../terminal/internal.ts";
import { keyHint } from "../key_hints.ts";
import { type Picker, type QuestionKind, Refusal } from "../kind.ts";
import type { AskDateOptions } from "../options.ts";
import { promptWith } from "../plain.ts";
import { drawTyped } from "../typed_line.ts";
import { PART_LENGTHS, readDate } from "./calendar.ts";
import { DateEntry } from "./date_entry.ts";

const DATE = {
  ...STRING,
  expects: 'a day that exists, such as "2024-03-01"',
  allows: (text: string) => readDate(text) === text,
};

const blanks = () =>
  [words().yearPlaceholder, words().monthPlaceholder, words().dayPlaceholder].map(sanitizeLine);

function drawEntry({ parts, active }: DateEntry, { width }: Space): Block {
  const hint = rolePainter("hint"), blank = blanks();
  const shown = parts.map((part, at) =>
    part === ""
      ? (at === active ? rolePainter("selected") : hint)(blank[at])
      : (at === active ? rolePainter("selected") : String)(fitLine(part, PART_LENGTHS[at]))
  );
  const before = stringWidth(shown.slice(0, active).map((part) => `${part}-`).join(""));
  const x = before + parts[active].length % PART_LENGTHS[active];
  return { ...linesBlock([shown.join(hint("-"))], width), caret: { x, y: 0 } };
}

function datePicker(entry: DateEntry): Picker<string> {
  const actions: Record<string, () => void> = {
    "up": () => entry.step(1),
    "down": () => entry.step(-1),
    "left": () => entry.move(-1),
    "right": () => entry.move(1),
    "shift+tab": () => entry.move(-1),
    "tab": () => entry.move(1),
    "home": () => entry.move(-Infinity),
    "end": () => entry.move(Infinity),
    "backspace": () => entry.erase(),
    "ctrl+u": () => entry.set(undefined),
  };
  let isPasteRefused = false;
  return {
    draw: (space) => drawTyped({ render: (room) => drawEntry(entry, room) }, space),
    keys: () => [
      keyHint(["left", "right"], "move", 0),
      keyHint(["up", "down"], "change", 1),
      keyHint("enter", "submit", 3),
    ],
    handle(event) {
      const text = typedText(event) ?? "", action = event.type === "key" && actions[keyName(event)];
      isPasteRefused = false;
      if (action) action();
      else if (event.type === "paste") {
        const date = readDate(text);
        if (date) entry.set(date);
        else isPasteRefused = true;
      } else if (/^\d$/.test(text)) entry.typeDigit(text);
      else if (/^[-/. ]$/.test(text)) entry.typeSeparator();
      else return false;
      return true;
    },
    read: () => ({ value: readDate(entry.text) ?? entry.text }),
    text: () => entry.isBlank ? "" : entry.text,
    isBlank: () => entry.isBlank,
    message: () => isPasteRefused ? words().mustBeDate : "",
  };
}

/** A day in a range. */
export function dateKind({ value, min, max }: AskDateOptions): QuestionKind<string> {
  for (const [name, date] of Object.entries({ value, min, max })) {
    if (date !== undefined) check(name, date, DATE);
  }
  if (min && max && min > max) {
    throw new RangeError(`Invalid "min": expected at most ${quote(max)}, received ${quote(min)}`);
  }
  const convert = (given: unknown) => {
    // A `Date` is an instant, whose day depends on a time zone.
    const date = typeof given === "object" ? undefined : readDate(String(given));
    if (!date) throw new Refusal(words().mustBeDate);
    return date;
  };
  return {
    open: (start) => datePicker(new DateEntry(start, { min, max })),
    convert,
    askPlainly: async (lines, start) =>
      convert((await lines.read(promptWith(blanks().join("-"), start))).trim() || start),
    fault(date) {
      if (!readDate(date)) return words().mustBeDate;
      if (min && date < min) return words().mustBeOnOrAfter(min);
      return max && date > max ? words().mustBeOnOrBefore(max) : undefined;
    },
    spell: (date) => date,
  };
}
