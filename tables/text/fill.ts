// Widens the columns of a table that is to take all the width on offer.
import { shareOut } from "../../core/layout.ts";
import { sum } from "../../core/numbers.ts";
import { type GridColumn, markedText, type RowKind } from "../model/grid.ts";

/** Whether a column has words, and not only numbers and dates. */
function holdsText({ cells, rigid, align, anchored }: GridColumn, kinds: readonly RowKind[]) {
  return !anchored && !(align === "right" && rigid.includes(1)) &&
    kinds.some((kind, row) => kind === "body" && !rigid[row] && markedText(cells[row]) !== "");
}

/**
 * Widths that add up to `room`. Columns of text share what is spare evenly, then the other columns of
 * data what those cannot take. A column's own `width` and `maxWidth` hold.
 */
export function filledWidths(
  columns: readonly GridColumn[],
  kinds: readonly RowKind[],
  widths: readonly number[],
  room: number,
): number[] {
  const filled = [...widths];
  for (const isForText of [true, false]) {
    const spare = room - sum(filled);
    if (spare <= 0 || spare === Infinity) break;
    const wants = columns.map((column, at) => {
      const { width, maxWidth = Infinity } = column.options;
      const takes = column.role === "data" && width === undefined &&
        holdsText(column, kinds) === isForText;
      return { min: 0, max: takes ? Math.max(0, Math.min(spare, maxWidth - filled[at])) : 0 };
    });
    shareOut(wants, spare).forEach((extra, at) => filled[at] += extra);
  }
  return filled;
}
