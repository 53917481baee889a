// The further columns of a menu's rows.
import { largest } from "../core/numbers.ts";
import { fitLine, sanitizeLine, stringWidth } from "../core/text.ts";
import { valueText } from "../core/values.ts";
import type { Row } from "./kind.ts";

const GAP = "  ";

const textOf = (cell: string | number = "") => sanitizeLine(valueText(cell));

/** The widths that line up the cells of some rows. */
export class CellColumns {
  /** That of the widest label that has cells, with its prefix. */
  readonly lead: number;
  readonly #widths: number[] = [];

  /** Columns that do not fit in `room` are dropped from the right. */
  constructor(page: readonly Row[], room: number) {
    const rows = page.filter(({ cells }) => Array.isArray(cells) && cells.length > 0);
    this.lead = largest(
      rows,
      ({ prefix = "", label }) => stringWidth(prefix + sanitizeLine(label)),
    );
    const count = largest(rows, ({ cells }) => cells!.length);
    for (let column = 0, end = this.lead; column < count; column++) {
      const width = largest(rows, ({ cells }) => stringWidth(textOf(cells![column])));
      if ((end += GAP.length + width) > room) break;
      this.#widths.push(width);
    }
  }

  /** How many columns fit. */
  get count(): number {
    return this.#widths.length;
  }

  /** A row's cells, each after a gap. Numbers stand at the right of their column. */
  spell(cells: readonly (string | number)[]): string {
    return this.#widths.map((width, column) => {
      const cell = cells[column];
      return GAP + fitLine(textOf(cell), width, typeof cell === "number" ? "right" : "left");
    }).join("");
  }
}
