// A table on its side: each row is a block of names and values.
import { said } from "../../core/style.ts";
import type { TableOptions } from "../options.ts";
import type { Branch } from "../sources/tree_source.ts";
import {
  enrich,
  type Grid,
  type GridCell,
  type GridColumn,
  hasValues,
  isHead,
  joinsLeft,
  type RichCell,
  type RowKind,
} from "./grid.ts";
import type { Model, TableModel } from "./model.ts";
import type { RowSelection } from "./select.ts";

/** A column's header, from all its rows. */
function nameOf({ kinds, columns }: Grid, index: number, fallback: string): RichCell {
  const heads = [...new Set(columns[index].cells.filter((_, row) => isHead(kinds[row])))].map(
    enrich,
  );
  const [first = { text: fallback }] = heads, style = columns[index].options.headerStyle;
  if (heads.length < 2) return { ...first, style, wide: false, align: undefined };
  const text = heads.map(({ text }) => text).filter(Boolean).join(" ");
  return { text, style, notes: heads.flatMap(({ notes = [] }) => notes) };
}

/** The same cells in two columns. A bar is left out, and its number stays. */
export class VerticalModel implements Model {
  readonly options: TableOptions;
  readonly rows: RowSelection;
  readonly kinds: RowKind[] = [];
  readonly leadCount = 1;
  readonly dataCount = 1;
  readonly columnCount = 2;
  readonly isEmpty = false;
  readonly #names: RichCell[];
  readonly #grid: Grid;

  /** With `earlier`, this is a stream's next batch, which has no header. */
  constructor(model: TableModel, earlier?: VerticalModel) {
    const wide = model.grid(), { kinds } = this;
    const fields = wide.columns.filter(({ role }) => role !== "crop");
    const nameIn = (column: GridColumn) =>
      said(model.picked.find((_, at) => model.column(model.leadCount + at) === column)?.name ?? "");
    this.#names = earlier
      ? earlier.#names
      : fields.map((column, at) => nameOf(wide, at, isHead(wide.kinds[0]) ? "" : nameIn(column)));
    this.options = {
      ...wide.options,
      equalWidths: false,
      overflow: wide.options.overflow === "truncate" ? "truncate" : "wrap",
    };
    this.rows = model.rows;
    const names: GridCell[] = [], values: GridCell[] = [], breaks = new Set<number>();
    const branches: (Branch | undefined)[] = [];
    const add = (kind: RowKind, name: GridCell, value: GridCell) => {
      kinds.push(kind);
      names.push(name);
      values.push(value);
    };
    wide.kinds.forEach((kind, row) => {
      if (isHead(kind)) return;
      breaks.add(kinds.length);
      if (!hasValues(kind)) {
        return add(kind, fields[0].cells[row], kind === "group" ? fields[0].cells[row] : "");
      }
      fields.forEach((field, at) => {
        const cell = field.cells[row], isSpare = kind !== "body" || field.role !== "data";
        if (joinsLeft(wide, row, at) || (isSpare && cell === "")) return;
        const { style = kind === "body" ? field.options.style : undefined, ...rest } = enrich(cell);
        branches[kinds.length] = field.branches?.[row];
        add(kind, { ...this.#names[at] }, { ...rest, style, wide: false, align: undefined });
      });
    });
    const column = (role: GridColumn["role"], cells: GridCell[]): GridColumn => {
      const rigid = new Uint8Array(cells.length);
      return {
        role,
        options: {},
        align: "left",
        headerAlign: "left",
        anchored: false,
        cells,
        rigid,
      };
    };
    const columns = [column("rowLabel", names), { ...column("data", values), branches }];
    this.#grid = { options: this.options, kinds, columns, omitted: wide.omitted, breaks };
  }

  ranked(rank: number): GridColumn {
    return this.#grid.columns[rank];
  }

  grid(): Grid {
    return this.#grid;
  }
}

/** The model on its side, unless it has no row to turn. */
export function turned(model: TableModel): Model {
  return model.isEmpty || model.kinds.every(isHead) ? model : new VerticalModel(model);
}

/** The model in the layout that its options ask for, whatever the width. */
export function laidOut(model: TableModel): Model {
  return model.options.layout === "vertical" ? turned(model) : model;
}
