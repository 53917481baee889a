import { checkOptions, MAX_SIZE, oneOf, SIZE, wholeNumber } from "../../core/check.ts";
import { currentTheme, sized, Text, whenShown } from "../../core/layout.ts";
import { BORDER, type Border, type FullTheme } from "../../core/style.ts";
import { breakLines, fitLine, sanitize, scan, stringWidth, TO_END } from "../../core/text.ts";
import { Box, startsBefore, visible } from "../../kit/internal.ts";
import { described, isClick, wheelStep } from "../../terminal/internal.ts";
import { growthFor } from "../box.ts";
import type { FieldBody } from "../fields/field.ts";
import {
  FieldEditor,
  NATURAL_WIDTH,
  TEXT_FIELD_RULES,
  type TextField,
  type TextFieldOptions,
  TextFieldView,
} from "./text_field.ts";
import { FIRST_ROW, isBefore, type RowPlace, WrappedLines } from "./wrapped_lines.ts";

/** Options for {@link textArea}. */
export interface TextAreaOptions extends TextFieldOptions {
  /** Rows, with the border. Defaults to what is offered, or 6 in a form and with no limit. */
  height?: number;
  /** Defaults to the theme's, or `"rounded"`. */
  border?: Border;
  /** It grows with its text, from one row or from `height`, to so many rows with the border. */
  maxHeight?: number;
  /** With `"enter"`, Shift+Enter or Alt+Enter breaks the line. Defaults to `"ctrl+s"`. */
  submitOn?: "enter" | "ctrl+s";
}

const RULES = {
  ...TEXT_FIELD_RULES,
  height: SIZE,
  border: BORDER,
  maxHeight: wholeNumber(1, MAX_SIZE),
  submitOn: oneOf("enter", "ctrl+s"),
};
const NATURAL_ROWS = 6, LEAST_WIDTH = 12;

/** A row's text, and where in the whole text it begins. */
interface Row {
  start: number;
  text: string;
}

/** A text broken into rows at one width. */
class TextRows {
  readonly rows = new WrappedLines(() => this.#starts.length, (line) => this.#wrap(line));
  /** Where the lines begin. */
  readonly #starts = [0];

  constructor(readonly text: string, readonly width: number, readonly theme: FullTheme) {
    for (let at = 0; (at = text.indexOf("\n", at) + 1) > 0;) this.#starts.push(at);
  }

  #wrap(line: number): Row[] {
    const offset = this.#starts[line], end = (this.#starts[line + 1] ?? Infinity) - 1;
    const shown = visible(this.text.slice(offset, end)), rows: Row[] = [];
    // The last column is kept for the caret.
    breakLines(shown, Math.max(2, this.width - 1), false, (start, stop) => {
      rows.push({ start: offset + start, text: shown.slice(start, stop) });
    });
    return rows;
  }

  at({ line, row }: RowPlace): Row {
    return this.rows.rowsOf(line)[row];
  }

  /** The row and the column of an offset. */
  locate(offset: number): { place: RowPlace; column: number } {
    const line = this.#starts.findLastIndex((start) => start <= offset);
    const row = Math.max(0, this.rows.rowsOf(line).findLastIndex(({ start }) => start <= offset));
    const { start, text } = this.at({ line, row });
    return { place: { line, row }, column: stringWidth(text.slice(0, offset - start)) };
  }

  /** The offset nearest to a column of a row. */
  offsetAt(place: RowPlace, column: number): number {
    const { start, text } = this.at(place), { end } = scan(text, 0, Math.max(0, column), TO_END);
    // The end of a row that wraps is the start of the next.
    const wraps = end === text.length && place.row < this.rows.rowsOf(place.line).length - 1;
    return start + (wraps ? startsBefore(text, end).next().value ?? 0 : end);
  }
}

/**
 * Several lines of text, wrapped, with the keys of {@link input}. Enter breaks the line, and Ctrl+S
 * confirms, unless `submitOn` says otherwise.
 *
 * @param options The first value, the validator, and its size.
 * @returns The widget.
 */
export function textArea(options: TextAreaOptions = {}): TextField {
  checkOptions(options, RULES);
  const { maxHeight, height: least = 0 } = options, sendsOnEnter = options.submitOn === "enter";
  if (least > (maxHeight ?? Infinity)) {
    throw new RangeError(
      `Invalid "height": expected at most "maxHeight", which is ${maxHeight}, received ${least}`,
    );
  }
  const editor = new FieldEditor(options, true, () => field.changed()), { buffer } = editor;
  let shown = { width: NATURAL_WIDTH, height: NATURAL_ROWS, inset: { x: 0, y: 0 }, top: FIRST_ROW };
  /** The column that a run of Up and Down keeps to, and the caret that it last gave. */
  let goal = { column: 0, caret: -1 };
  let kept: TextRows | undefined;
  const rowsAt = (width: number) => {
    const { text } = buffer, theme = currentTheme();
    const fits = kept?.text === text && kept.width === width && kept.theme === theme;
    return kept = fits ? kept! : new TextRows(text, width, theme);
  };
  /** On the first or last row the key is left unused, and so moves the focus. */
  const moveBy = (steps: number) => {
    const text = rowsAt(shown.width), { place, column } = text.locate(buffer.caret);
    const target = text.rows.step(place, steps),
      wanted = goal.caret === buffer.caret ? goal.column : column;
    if (!isBefore(place, target) && !isBefore(target, place)) return false;
    goal = { column: wanted, caret: buffer.caret = text.offsetAt(target, wanted) };
    return true;
  };
  /** The rows, with the border, that show all of the text, as far as `most` allows. */
  const grownHeight = (width: number, most: number) => {
    const { inner, inset } = new Box({ border: options.border }, { width, height: most });
    const { length } = rowsAt(inner.width).rows.page(FIRST_ROW, inner.height ?? 0);
    return Math.max(least, length + 2 * inset.y);
  };
  const body: FieldBody = {
    grow: growthFor({ width: options.width, height: maxHeight ?? options.height }),
    takesText: true,
    actions: [
      ...editor.actions,
      { keys: ["up", "ctrl+p"], run: () => moveBy(-1) },
      { keys: ["down", "ctrl+n"], run: () => moveBy(1) },
      { keys: "pageup", run: () => moveBy(-shown.height) },
      { keys: "pagedown", run: () => moveBy(shown.height) },
      described("newLine", {
        keys: sendsOnEnter ? ["alt+enter", "shift+enter"] : "enter",
        run: () => editor.insert("\n", "typing"),
      }),
      described("done", {
        keys: sendsOnEnter ? ["enter", "ctrl+s"] : ["ctrl+s", "alt+enter"],
        run: () => field.submit(),
      }),
    ],
    isExempt: () => editor.isExempt(),
    fault: () => editor.fault(),
    respond(event) {
      if (!isClick(event)) return wheelStep(event) ? moveBy(wheelStep(event)) : editor.type(event);
      const text = rowsAt(shown.width), { top, inset } = shown;
      buffer.caret = text.offsetAt(
        text.rows.step(top, Math.max(0, event.y - inset.y)),
        event.x - inset.x,
      );
      return true;
    },
    widths: () => ({ min: options.width ?? LEAST_WIDTH, max: options.width ?? NATURAL_WIDTH }),
    draw(space, paint) {
      const size = (asked: number | undefined, natural: number, room = Infinity) =>
        Math.min(room, asked ?? (room < Infinity ? room : natural));
      const outer = size(options.width, NATURAL_WIDTH, space.width);
      const asked = maxHeight ? grownHeight(outer, maxHeight) : options.height;
      const box = new Box({ border: options.border }, {
        width: outer,
        height: size(asked, NATURAL_ROWS, space.height),
      });
      const { inset, inner: { width, height = 0 } } = box, text = rowsAt(width);
      const { place, column } = text.locate(buffer.caret);
      const places = text.rows.page(text.rows.reveal(shown.top, place, height), height);
      whenShown(() => shown = { width, height, inset, top: places[0] ?? place });
      const rows = places.map((one) => text.at(one)),
        style = field.disabled ? paint.hint : paint.text;
      const caret = { x: column, y: places.findIndex((one) => !isBefore(one, place)) };
      const rest = field.suggestions?.rest ?? "";
      const lines = rows.map((row, y) =>
        fitLine(style(row.text) + (rest && y === caret.y ? paint.hint(rest) : ""), width)
      );
      const content = editor.text === ""
        ? new Text(sanitize(options.placeholder ?? "")).draw(width, height, "left", paint.hint)
        : { width, lines };
      const first = rows[0]?.start ?? 0, last = rows.at(-1);
      const vertical = {
        first,
        shown: last ? last.start + last.text.length - first : 0,
        total: editor.text.length,
      };
      const block = box.draw({ ...sized(content, width, height), caret }, paint, {
        focused: field.focused,
        vertical,
      });
      return { ...block, labelRow: inset.y };
    },
  };
  const field: TextFieldView<string> = new TextFieldView(options, editor, editor, body);
  field.value = options.value ?? "";
  return field;
}
