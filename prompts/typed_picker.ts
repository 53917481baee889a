// A text field as the picker of a question.
import { frame, stackBlocks } from "../core/layout.ts";
import { clamp } from "../core/numbers.ts";
import { wrap } from "../core/text.ts";
import { keyName } from "../terminal/internal.ts";
import { type TextField, type TextFieldView, widgetPaints } from "../widgets/fields/internal.ts";
import { keyHint } from "./key_hints.ts";
import type { KeyHint, Picker } from "./kind.ts";
import { INDENT } from "./look.ts";
import { moveHint } from "./menu_picker.ts";
import { drawTyped } from "./typed_line.ts";

const MOST_ROWS = 10;

/** How a question uses its field. */
export interface Typing<Value> {
  multiline?: boolean;
  /** The answer while there is no text. */
  fallback?: Value;
  /** What the list says of a suggestion. */
  label?(suggestion: string): string;
}

/** A picker that answers the value of a field, and lists its suggestions below it. */
export function fieldPicker<Value>(
  made: TextField<Value>,
  { multiline = false, fallback, label }: Typing<Value> = {},
): Picker<Value> {
  const field = made as TextFieldView<Value>, { suggestions } = field, paint = widgetPaints({});
  const rowsFor = (width: number) =>
    clamp(wrap(field.text.slice(-4000), Math.max(2, width - 5)).length + 1, 3, MOST_ROWS);
  /** A Tab with nothing to take asks for suggestions, or else fills in the default for editing. */
  const complete = () => {
    if (suggestions) suggestions.request(field.text !== "");
    else if (field.text === "" && fallback !== undefined) field.recall(String(fallback));
    return true;
  };
  const suggestionKeys = (): KeyHint[] => [
    ...suggestions?.isListed ? [moveHint(), keyHint("escape", "close", 1)] : [],
    ...suggestions ? [keyHint("tab", "complete", 2)] : [],
  ];
  const submitKeys = (): KeyHint[] =>
    multiline
      ? [keyHint("enter", "newLine", 1), keyHint("ctrl+s", "submit", 3)]
      : [keyHint("enter", "submit", 3)];
  return {
    widget: field,
    draw({ width, height = Infinity }) {
      const rows = Math.min(height, multiline ? rowsFor(width) : 1);
      const typed = drawTyped(field, { width, height: rows });
      if (!suggestions?.isListed || width <= INDENT) return typed;
      const room = { width: width - INDENT, height: height - typed.lines.length };
      const list = suggestions.draw(room, paint(), label);
      const indented = frame(list, list.width + INDENT, list.lines.length, INDENT);
      return { ...stackBlocks([typed, indented]), caret: typed.caret };
    },
    keys: () => [...suggestionKeys(), ...submitKeys()],
    submitKeys: multiline ? ["ctrl+s", "alt+enter"] : undefined,
    handle: (event) =>
      field.handle(event) ||
      (event.type === "key" && keyName(event) === "tab" && (suggestions?.isTaking || complete())),
    read: () => ({ value: field.text === "" ? fallback ?? field.value : field.value }),
    text: () => field.text,
    isBlank: () => field.text === "",
    isBusy: () => suggestions?.isTaking === true,
    message: () => suggestions?.error ?? "",
    close: () => suggestions?.close(),
  };
}
