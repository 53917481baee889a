// Which rows a table has, and of what kind: headers, body, group labels, the gap and summaries.
import { valueText } from "../../core/values.ts";
import type { TableOptions, TableText } from "../options.ts";
import type { Source } from "../sources/source.ts";
import { enrich, type RichCell, type RowKind, spell } from "./grid.ts";
import type { RowSelection } from "./select.ts";

/** The rows of a grid. */
export class Sections {
  readonly kinds: RowKind[] = [];
  /** For each row of the grid, its index in the source, the header or the summary. */
  readonly indices: number[] = [];
  /** The label of each row that is a group's. */
  readonly groups = new Map<number, RichCell>();
  /** For each row of totals, the rows of the source that it covers. */
  readonly covered = new Map<number, readonly number[]>();
  /** The last row of data and its group. A stream's next batch goes on from there. */
  #last: { row: number; label?: string; members?: number[] };

  constructor(
    source: Source,
    options: TableOptions,
    rows: RowSelection,
    headerCount: number,
    earlier?: Sections,
  ) {
    const { showTypes, summary = [] } = options, { shown, gapAt, omitted, grouped, all } = rows;
    const last = this.#last = earlier ? { ...earlier.#last } : { row: -1 };
    const labelBefore = this.#labeller(source, options);
    for (let row = 0; row < headerCount; row++) this.#add(row === 0 ? "header" : "subheader", row);
    if (showTypes && headerCount > 0) this.#add("subheader", Infinity);

    let position = 0, lacksGap = omitted > 0, unshownLabel: unknown;
    const addGap = () => {
      if (!lacksGap || position < gapAt) return;
      this.#add("gap", -1);
      lacksGap = false;
    };
    const addTotals = (kind: "subtotal" | "summary", covered: readonly number[]) =>
      summary.forEach(({ perGroup = false }, index) => {
        if (perGroup !== (kind === "subtotal")) return;
        this.covered.set(this.kinds.length, covered);
        this.#add(kind, index);
      });
    const closeGroup = () =>
      last.members && unshownLabel === undefined && addTotals("subtotal", last.members);
    for (const row of grouped ?? shown) {
      const isTop = !source.branch?.(row).depth, label = isTop ? labelBefore(row) : undefined;
      last.row = row;
      if (label !== undefined) {
        closeGroup();
        [unshownLabel, last.members] = [label, grouped && []];
      }
      if (isTop) last.members?.push(row);
      addGap();
      if (row !== shown[position]) continue;
      if (unshownLabel !== undefined) {
        this.groups.set(this.kinds.length, {
          ...enrich(spell(unshownLabel)),
          align: "left",
          wide: true,
        });
        this.#add("group", row);
      }
      this.#add("body", row);
      unshownLabel = undefined;
      position++;
    }
    addGap();
    if (!rows.continues) closeGroup();
    if (all) addTotals("summary", all);
  }

  #add(kind: RowKind, index: number): void {
    this.kinds.push(kind);
    this.indices.push(index);
  }

  /** Gives the label of the group that a row begins, if it does. It is asked for each row in turn. */
  #labeller(
    source: Source,
    { rowGroups = {}, missing = "" }: TableOptions,
  ): (row: number) => unknown {
    const last = this.#last;
    if (typeof rowGroups === "function") {
      return (row) => {
        const label = rowGroups(source.record(row), row) ?? missing, before = last.label;
        last.label = valueText(label);
        return last.label === before ? undefined : label;
      };
    }
    const starts = Object.keys(rowGroups).map(Number).filter((start) => start > last.row)
      .sort((a, b) => b - a);
    return (row) => {
      // A group whose first rows are hidden is still named above the first that shows.
      let label: TableText | undefined;
      while (starts.length > 0 && starts.at(-1)! <= row) label = rowGroups[starts.pop()!];
      return label;
    };
  }
}
