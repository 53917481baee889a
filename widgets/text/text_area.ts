import { check, checkOptions, SIZE, STRING } from "../../core/check.ts";
import {
  beforeTrials,
  type Block,
  type Measure,
  type Point,
  sized,
  type Space,
  Text,
} from "../../core/layout.ts";
import { BORDER, type Border } from "../../core/style.ts";
import { breakLines, fitLine, sanitize, scan, stringWidth, TO_END } from "../../core/text.ts";
import { type Binding, isClick, type PointEvent, wheelStep } from "../../terminal/internal.ts";
import { Box } from "../box.ts";
import { startsBefore } from "./buffer.ts";
import {
  NATURAL_WIDTH,
  TEXT_FIELD_RULES,
  type TextField,
  type TextFieldOptions,
  TextFieldView,
  visible,
} from "./text_field.ts";
import { isBefore, type RowPlace, WrappedLines } from "./wrapped_lines.ts";

/** Options for {@link textArea}. */
export interface TextAreaOptions extends TextFieldOptions {
  /** Rows, with the border. Defaults to what is offered, or 6 in a form and with no limit. */
  height?: number;
  /** Defaults to `"rounded"`. */
  border?: Border;
}

const RULES = { ...TEXT_FIELD_RULES, height: SIZE, border: BORDER };
const NATURAL_ROWS = 6, LEAST_WIDTH = 12;

/** A row's text, and where in the whole text it begins. */
interface Row {
  start: number;
  text: string;
}

class TextAreaView extends TextFieldView<string> {
  readonly grow: { width: boolean; height: boolean };
  readonly #options: TextAreaOptions;
  readonly #rows = new WrappedLines(() => this.#starts.length, (line) => this.#wrap(line));
  /** The text that was last broken into rows, and where its lines begin. */
  #source = "";
  #starts = [0];
  #view = { width: NATURAL_WIDTH, height: NATURAL_ROWS, inset: { x: 0, y: 0 } as Point };
  /** The column that a run of Up and Down keeps to, and the caret that it last gave. */
  #goal = { column: 0, caret: -1 };

  constructor(options: TextAreaOptions) {
    super(options, options.validate);
    this.#options = options;
    this.grow = { width: options.width === undefined, height: options.height === undefined };
    this.value = options.value ?? "";
  }

  get value(): string {
    return this.text;
  }

  set value(value: string) {
    check("value", value, STRING);
    this.setText(value);
  }

  override setText(text: string): void {
    super.setText(typeof text === "string" ? text.replaceAll("\r\n", "\n") : text);
  }

  #wrap(line: number): Row[] {
    const offset = this.#starts[line], end = (this.#starts[line + 1] ?? Infinity) - 1;
    const shown = visible(this.#source.slice(offset, end)), rows: Row[] = [];
    // The last column is kept for the caret.
    breakLines(shown, Math.max(2, this.#view.width - 1), false, (start, stop) => {
      rows.push({ start: offset + start, text: shown.slice(start, stop) });
    });
    return rows;
  }

  #rowAt({ line, row }: RowPlace): Row {
    return this.#rows.rowsOf(line)[row];
  }

  #locateCaret(): { place: RowPlace; column: number } {
    const { text, caret } = this.buffer;
    if (text !== this.#source) {
      [this.#source, this.#starts] = [text, [0]];
      for (let at = 0; (at = text.indexOf("\n", at) + 1) > 0;) this.#starts.push(at);
      this.#rows.forget();
    }
    const line = this.#starts.findLastIndex((start) => start <= caret);
    const row = Math.max(0, this.#rows.rowsOf(line).findLastIndex(({ start }) => start <= caret));
    const { start, text: shown } = this.#rowAt({ line, row });
    return { place: { line, row }, column: stringWidth(shown.slice(0, caret - start)) };
  }

  #moveTo(place: RowPlace, column: number): void {
    const { start, text } = this.#rowAt(place);
    let { end } = scan(text, 0, Math.max(0, column), TO_END);
    // The end of a row that wraps is the start of the next.
    if (end === text.length && place.row < this.#rows.rowsOf(place.line).length - 1) {
      end = startsBefore(text, end).next().value ?? 0;
    }
    this.buffer.caret = start + end;
  }

  /** On the first or last row the key is left unused, and so moves the focus. */
  #moveBy(rows: number): boolean {
    const { place, column } = this.#locateCaret(), target = this.#rows.step(place, rows);
    if (!isBefore(place, target) && !isBefore(target, place)) return false;
    if (this.#goal.caret !== this.buffer.caret) this.#goal.column = column;
    this.#moveTo(target, this.#goal.column);
    this.#goal.caret = this.buffer.caret;
    return true;
  }

  protected override builtInBindings(): Binding[] {
    return [
      ...super.builtInBindings(),
      { keys: ["up", "ctrl+p"], run: () => this.#moveBy(-1) },
      { keys: ["down", "ctrl+n"], run: () => this.#moveBy(1) },
      { keys: "pageup", run: () => this.#moveBy(-this.#view.height) },
      { keys: "pagedown", run: () => this.#moveBy(this.#view.height) },
      { keys: "enter", run: () => this.edited(this.buffer.insert("\n")) },
      { keys: ["ctrl+s", "alt+enter"], description: "Done", run: () => this.submit() },
    ];
  }

  protected override point(event: PointEvent): boolean {
    if (!isClick(event)) return wheelStep(event) !== 0 && this.#moveBy(wheelStep(event));
    const { x, y } = this.#view.inset;
    this.#locateCaret();
    this.#moveTo(this.#rows.step(this.#rows.top, Math.max(0, event.y - y)), event.x - x);
    return true;
  }

  protected override labelRow(): number {
    return this.#view.inset.y;
  }

  protected fieldWidths(): Measure {
    const { width } = this.#options;
    return { min: width ?? LEAST_WIDTH, max: width ?? NATURAL_WIDTH };
  }

  protected drawField(space: Space): Block {
    const { paint } = this, options = this.#options;
    const size = (asked: number | undefined, natural: number, room = Infinity) =>
      Math.min(room, asked ?? (room < Infinity ? room : natural));
    const box = new Box({ border: options.border }, {
      width: size(options.width, NATURAL_WIDTH, space.width),
      height: size(options.height, NATURAL_ROWS, space.height),
    });
    const { width, height = 0 } = box.inner;
    if (width !== this.#view.width) this.#rows.forget();
    this.#view = { width, height, inset: box.inset };

    const { place, column } = this.#locateCaret();
    this.#rows.top = beforeTrials(this, this.#rows.top);
    this.#rows.reveal(place, height);
    const places = this.#rows.page(height), rows = places.map((one) => this.#rowAt(one));
    const style = this.disabled ? paint.hint : paint.text;
    const content = this.text === ""
      ? new Text(sanitize(options.placeholder ?? "")).draw(width, height, "left", paint.hint)
      : { width, lines: rows.map(({ text }) => fitLine(style(text), width)) };
    const caret = { x: column, y: places.findIndex((one) => !isBefore(one, place)) };
    const first = rows[0]?.start ?? 0, last = rows.at(-1);
    const shown = last ? last.start + last.text.length - first : 0;
    return box.draw({ ...sized(content, width, height), caret }, paint, {
      focused: this.focused,
      vertical: { first, shown, total: this.text.length },
    });
  }
}

/**
 * Several lines of text, wrapped, with the keys of {@link input}. Enter breaks the line, and Ctrl+S
 * confirms.
 *
 * @param options The first value, the validator, and its size.
 * @returns The widget.
 */
export function textArea(options: TextAreaOptions = {}): TextField {
  checkOptions(options, RULES);
  return new TextAreaView(options);
}
