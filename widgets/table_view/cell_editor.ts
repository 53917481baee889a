// One cell of a table view, while it is being edited.
import type { Block } from "../../core/layout.ts";
import { rolePainter, words } from "../../core/style.ts";
import { fitLine, sanitizeLine, stringWidth } from "../../core/text.ts";
import { valueText } from "../../core/values.ts";
import { type TextModel, textModel } from "../../kit/internal.ts";
import { columnReader, type PickedColumn } from "../../tables/internal.ts";
import { type Action, asAction, described, type TerminalEvent } from "../../terminal/internal.ts";
import type { FieldView } from "../fields/field.ts";
import type { TextField } from "../text/text_field.ts";
import { type CellType, cellTypeOf, type EditOptions, judgeFor } from "./cell_field.ts";
import type { EditableColumn } from "./options.ts";
import { BATCH, rowsFrom, type Sheet } from "./sheet.ts";

/** The view that a cell is edited in. */
export interface EditOwner {
  redraw(): void;
  confirmed(value: unknown): void;
  discarded(): void;
}

/** The options that a column is edited with, if it can be. */
export function editOptionsOf(column: PickedColumn | undefined): EditOptions | undefined {
  const edit = (column?.options as EditableColumn | undefined)?.edit;
  return edit === true ? {} : edit && !edit.disabled ? edit : undefined;
}

/** The text of a cell, its keys, and the verdict on it. */
export class CellEditor {
  readonly bindings: readonly Action[];
  readonly #text: TextModel;
  readonly #type: CellType;
  readonly #options: EditOptions;
  readonly #judge: TextField<unknown> & FieldView<unknown>;
  #hasTried = false;

  /** Begins an edit, or says why there can be none. */
  static open(sheet: Sheet, row: number, column: PickedColumn, owner: EditOwner) {
    const read = columnReader(sheet.source, column), options = editOptionsOf(column)!;
    const value = read(row), shown = valueText(value ?? "");
    // A time that shows with no zone is edited with one, as any Date is.
    const text = value instanceof Date && /\.\d+$/.test(shown) ? `${shown}Z` : shown;
    // An empty cell has the type of the others in its column.
    const like = value ??
      rowsFrom(sheet.source, 0, BATCH).values().map(read).find((one) => (one ?? null) !== null);
    const type = cellTypeOf(like, options);
    if (!type) return words().cannotEditObject;
    if (/[\r\n]/.test(text) || textModel(text).value !== text) {
      return words().cannotEditText;
    }
    return new CellEditor(text, type, options, owner);
  }

  private constructor(text: string, type: CellType, options: EditOptions, owner: EditOwner) {
    this.#type = type;
    this.#options = options;
    this.#text = textModel(text, { maxLength: options.maxLength, mask: Boolean(options.mask) });
    const judge = this.#judge = judgeFor(options, type) as TextField<unknown> & FieldView<unknown>;
    judge.setText(text);
    judge.followers.push(owner);
    judge.on("submit", () => owner.confirmed(this.#value));
    this.#text.on("change", (typed) => {
      judge.setText(typed);
      judge.changed();
    });
    this.bindings = [
      described("confirm", { keys: "enter", run: () => this.#confirm() }),
      described("discard", { keys: "escape", run: () => owner.discarded() }),
      ...this.#text.bindings,
    ].map(asAction);
  }

  /** A blank that is not required is a missing value, unless the cell is of text. */
  get #value(): unknown {
    const text = this.#text.value;
    return this.#judge.isExempt && this.#type.fault(text) ? null : this.#type.read(text);
  }

  get #typeFault(): string | undefined {
    return this.#judge.isExempt ? undefined : this.#type.fault(this.#text.value);
  }

  #confirm(): void {
    this.#hasTried = true;
    if (!this.#typeFault) this.#judge.submit();
  }

  /** What is wrong, once Enter has been tried. */
  get message(): string | undefined {
    const message = this.#hasTried ? this.#typeFault ?? this.#judge.error : undefined;
    return message && sanitizeLine(message);
  }

  /** Whether a validator is being waited for. */
  get isChecking(): boolean {
    return this.#judge.validation.slow?.isPending === true;
  }

  /** The columns that the text and its caret need. */
  get width(): number {
    return stringWidth(sanitizeLine(this.#text.value)) + 1;
  }

  /** Takes what is typed, and a click on the text. */
  handle(event: TerminalEvent): boolean {
    return this.#text.handle(event);
  }

  /** Gives up a check that is under way. */
  close(): void {
    this.#judge.validation.slow?.abort();
  }

  draw(width: number, at: { x: number; y: number }): Block {
    const block = this.#text.draw(width, at), { placeholder } = this.#options;
    if (this.#text.value !== "" || !placeholder) return block;
    return { ...block, lines: [rolePainter("hint")(fitLine(sanitizeLine(placeholder), width))] };
  }
}
