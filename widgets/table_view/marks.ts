// What a table view draws around its page, to say where the cursor is.
import { currentTheme } from "../../core/layout.ts";
import { inCharset, words } from "../../core/style.ts";
import { fitLine } from "../../core/text.ts";
import type { RowList } from "../../kit/internal.ts";
import type { Paints } from "../widget.ts";
import type { Page } from "./page.ts";
import { MAX_READ } from "./row_order.ts";
import type { TableRows } from "./table_rows.ts";

/** The cursor's column on the left, and the scroll bar's on the right. */
export const MARGIN = 2;

/** The number of rows that show, if it is known, and whether a search gave up before the last. */
export function tallyOf(
  list: RowList<number>,
  rows: TableRows,
): { count?: number; gaveUp: boolean } {
  const { count } = list.rows;
  const gaveUp = list.search !== undefined && count !== undefined &&
    rows.sheet.source.rows.has(MAX_READ);
  return { count: gaveUp ? undefined : count, gaveUp };
}

/** The cursor's place in words, such as "Row 3 of 40". */
export function placeOf(list: RowList<number>, rows: TableRows, isFiltered: boolean): string {
  if (list.isSearching) return `${words().searching}${currentTheme().glyphs.ellipsis}`;
  const { place } = list, { count, gaveUp } = tallyOf(list, rows);
  const status = place === undefined
    ? words()[isFiltered ? "noMatches" : "noRows"]
    : words()[isFiltered && !rows.branchAt(place) ? "matchPosition" : "rowPosition"](
      list.rows.positionOf!(place)! + 1,
      count,
    );
  return gaveUp ? words().inFirstRows(status, MAX_READ) : status;
}

/** What the status line says during an edit. */
export function editHint({ isChecking }: { isChecking: boolean }): string {
  const { checking, editHint, enterKey, escapeKey } = words();
  return isChecking ? checking + currentTheme().glyphs.ellipsis : editHint(enterKey, escapeKey);
}

/** The rows, with the cursor's mark before the `current` one. */
export function withCursorMark(
  body: readonly string[],
  current: number,
  width: number,
  paint: Paints,
  hasKeys: boolean,
): string[] {
  const mark = paint.focus(
    fitLine(currentTheme().glyphs[hasKeys ? "cursor" : "restingCursor"], 1, "left", ""),
  );
  return body.map((line, row) => {
    if (row !== current) return ` ${paint.text(line)}`;
    return mark + paint[hasKeys ? "active" : "title"](fitLine(line, Math.max(0, width - MARGIN)));
  });
}

/** The header's lines with arrows towards hidden columns, and what the status line adds about them. */
export function withColumnHints(
  page: Page,
  headRows: number,
  width: number,
  { paint, current, count }: { paint: Paints; current: number; count: number },
): { head: string[]; idle: string } {
  const shown = page.edges.filter(({ column }) => column >= 0);
  const [left, right] = [
    shown.some(({ column }, at) => column > at),
    shown.at(-1)?.column! < count - 1,
  ]
    .map((hides, side) => hides ? paint.focus(inCharset("◂▸", "<>")[side]) : " ");
  const head = page.head.slice(0, headRows).map((line, row) =>
    row > 0 || right === " "
      ? `${row > 0 ? " " : left}${line}`
      : left + fitLine(line, Math.max(0, width - MARGIN)) + right
  );
  if (shown.length >= count) return { head, idle: "" };
  const columns = paint.hint(words().columnPosition(current + 1, count));
  return { head, idle: headRows > 0 ? ` ${columns}` : `${left}${columns} ${right}` };
}
