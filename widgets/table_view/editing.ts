// Holds the edit of a table view to the cell that it began in.
import { sameContent } from "../../core/compare.ts";
import type { Wording } from "../../core/style.ts";
import type { PickedColumn } from "../../tables/internal.ts";
import { CellEditor, editOptionsOf } from "./cell_editor.ts";
import type { CellEdit } from "./options.ts";
import { contentOf, type RowContent } from "./row_identity.ts";
import type { Sheet } from "./sheet.ts";

/** The view whose cells are edited. */
export interface EditedView {
  /** The cursor's cell, with any change to the data taken up. */
  cell(): { sheet: Sheet; row: number; column: PickedColumn } | undefined;
  redraw(): void;
  /** Puts a message in the status line. */
  say(message: Wording): void;
  edited(edit: CellEdit): void;
}

/** The edit that is under way, if there is one. */
export class Editing {
  readonly #view: EditedView;
  #open: { editor: CellEditor; row: RowContent; key: string | number } | undefined;

  constructor(view: EditedView) {
    this.#view = view;
  }

  get editor(): CellEditor | undefined {
    return this.#open?.editor;
  }

  /** Opens the cursor's cell, or says why not. */
  begin(): void {
    const view = this.#view, cell = view.cell();
    if (!cell) return;
    const { sheet, row, column } = cell;
    if (!editOptionsOf(column)) return view.say((words) => words.cannotEditColumn);
    const editor = CellEditor.open(sheet, row, column, {
      redraw: () => view.redraw(),
      discarded: () => this.#end(),
      confirmed: (value) => {
        const now = view.cell();
        if (!now || this.editor !== editor) return;
        this.#end();
        view.edited({ row: now.sheet.source.record(now.row), key: column.key, value });
      },
    });
    if (typeof editor === "string") view.say(editor);
    else this.#open = { editor, row: contentOf(sheet, row), key: column.key };
  }

  #end(): void {
    this.editor?.close();
    this.#open = undefined;
    this.#view.redraw();
  }

  /** Discards an edit whose cell the cursor is no longer in, so that it lands in no other. */
  dropIfMoved(): void {
    const open = this.#open;
    if (!open) return;
    const cell = this.#view.cell(), row = cell && contentOf(cell.sheet, cell.row);
    const isSameRow = row && sameContent(row.key ?? row.record, open.row.key ?? open.row.record);
    if (isSameRow && cell.column.key === open.key) return;
    this.#end();
    this.#view.say((words) => words.editDiscarded);
  }
}
