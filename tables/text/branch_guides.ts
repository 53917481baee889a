// The guides of a tree table's first column.
import { currentTheme, isInPane } from "../../core/layout.ts";
import { perTheme, resolveGuides } from "../../core/style.ts";
import { fitLine, shorten, spaces, stringWidth } from "../../core/text.ts";
import { enrich, type GridCell } from "../model/grid.ts";
import type { Branch } from "../sources/tree_source.ts";

const guides = perTheme(() => resolveGuides());

/** The mark of a fold and its space. A row with none gets as much room, except in a pane. */
function foldMark({ fold }: Branch): string {
  const { folded, closedBranch, openBranch } = currentTheme().glyphs;
  if (fold === undefined) return "";
  if (!isInPane()) return `${fold === "folded" ? folded : spaces(stringWidth(folded))} `;
  return fold === "leaf" ? "" : `${fold === "folded" ? closedBranch : openBranch} `;
}

/** The columns that a row's guide takes. */
export function guideWidth(branch: Branch): number {
  return branch.depth * guides().width + stringWidth(foldMark(branch));
}

/** What stands before a row's first line, and before its others, in exactly `width` columns. */
export function guideLines(branch: Branch, width: number): [first: string, rest: string] {
  const { branch: fork, last, vertical, blank } = guides(), mark = foldMark(branch);
  const beside = (one: Branch) => one.depth === 0 ? "" : one.isLast ? blank : vertical;
  let outer = "";
  for (let at = branch.parent; at && outer.length <= width; at = at.parent) {
    outer = beside(at) + outer;
  }
  const own = branch.depth === 0 ? "" : branch.isLast ? last : fork;
  const fitted = (line: string) => fitLine(shorten(line, width, undefined, "start"), width);
  return [fitted(outer + own + mark), fitted(outer + beside(branch) + spaces(stringWidth(mark)))];
}

/** The cell with its row's note after the text. */
export function noted(cell: GridCell, branch: Branch | undefined): GridCell {
  if (!branch?.note) return cell;
  const rich = enrich(cell);
  return { ...rich, text: `${rich.text} ${branch.note()}`, raw: undefined };
}
