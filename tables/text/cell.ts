// Draws the inside of one cell.
import { alignBlock, frame, joinBlocks, paintBlock } from "../../core/block.ts";
import { withDefaults } from "../../core/check.ts";
import { renderChild } from "../../core/nesting.ts";
import type { Block } from "../../core/renderable.ts";
import { type Painter, painter } from "../../core/style.ts";
import { Text } from "../../core/text.ts";
import { addSlack, spaces } from "../../core/width.ts";
import { alignAt, markedText, ownStyles, partAt } from "../grid.ts";
import { DEFAULT_STYLES } from "../option_rules.ts";
import type { TableOptions, TableStyle, TableStyles } from "../options.ts";
import type { Layout } from "./fit.ts";

/** The style of each part of a text table. */
export function textStyles(options: TableOptions): Required<TableStyles> {
  return withDefaults(DEFAULT_STYLES, options.styles);
}

/** A background fills the whole cell, where other styles only touch its text. */
function backdropOf(layers: TableStyle[]): TableStyle | undefined {
  const style = layers.findLast((layer) =>
    typeof layer === "object" && (layer.bg !== undefined || layer.inverse)
  );
  return typeof style === "object"
    ? { fg: style.fg, bg: style.bg, inverse: style.inverse }
    : undefined;
}

/** Draws the cells of one layout. */
export class CellPainter {
  readonly #layout: Layout;
  readonly #styles: Required<TableStyles>;
  /** By column, the painter of its body's plain cells, unless they have a background to fill. */
  readonly #linePainters: (Painter | undefined)[];
  readonly #painters = new WeakMap<TableStyle, Painter>();

  constructor(layout: Layout) {
    const { options, columns } = layout.grid;
    this.#layout = layout;
    this.#styles = textStyles(options);
    this.#linePainters = columns.map(({ role, options: { style } }) => {
      const part = role === "data" ? "body" : role === "crop" ? "omitted" : role;
      const layers = style ? [this.#styles[part], style] : [this.#styles[part]];
      return backdropOf(layers) ? undefined : this.#painter(layers);
    });
  }

  /** The cell at `width` columns, if it is one line of plain text that fits, as most are. */
  bareLine(row: number, column: number, width: number): string | undefined {
    const { grid, sizes } = this.#layout;
    const used = sizes[column].lineWidths[row];
    if (used < 0 || used > width || grid.kinds[row] !== "body") return undefined;
    const { cells, align, anchored } = grid.columns[column];
    const paint = this.#linePainters[column];
    if (anchored || !paint) return undefined;
    return addSlack(paint(cells[row] as string), width - used, align);
  }

  /** The content of any cell at `width` columns. */
  content(row: number, column: number, width: number): Block {
    const { grid, sizes } = this.#layout;
    const { cells } = grid.columns[column];
    const cell = cells[row], side = alignAt(grid, row, column);
    const paint = this.#painter(this.#layers(row, column));
    if (typeof cell === "string" || !cell.renderable) {
      const text = this.#anchored(markedText(cell), row, column, width);
      const cropped = grid.options.cropSubheaders && grid.kinds[row] === "subheader";
      const truncates = cropped || sizes[column].truncates ||
        (grid.columns[column].rigid[row] === 1 && !this.#layout.wrapsNumbers);
      return new Text(text, truncates ? "truncate" : "wrap").draw(width, Infinity, side, paint);
    }
    const marks = new Text(markedText(cell)).render({ width });
    const inner = renderChild(cell.renderable, { width: width - marks.width });
    const block = marks.width > 0 ? joinBlocks([inner, marks]) : inner;
    return alignBlock({ ...block, lines: block.lines.map(paint) }, width, side);
  }

  /** The content with its padding, in a cell that is `height` lines tall. */
  fill(block: Block, row: number, column: number, height: number): Block {
    const { grid, padding } = this.#layout;
    const { verticalAlign } = grid.columns[column].options;
    const tall = alignBlock(block, block.width, "left", height, verticalAlign);
    const padded = frame(tall, tall.width + 2 * padding, height, padding);
    return paintBlock(padded, backdropOf(this.#layers(row, column)));
  }

  #anchored(text: string, row: number, column: number, width: number): string {
    const { anchor } = this.#layout.sizes[column];
    if (!anchor?.holds(row) || anchor.width > width) return text;
    return text.split("\n").map((line) => {
      const [left, right] = anchor.margins(line);
      return spaces(left) + line + spaces(right);
    }).join("\n");
  }

  /** The styles of a slot, from the outermost in. */
  #layers(row: number, column: number): TableStyle[] {
    const { grid } = this.#layout;
    return [this.#styles[partAt(grid, row, column)], ...ownStyles(grid, row, column)];
  }

  #painter(layers: TableStyle[]): Painter {
    const painters = layers.map((style) => {
      if (!this.#painters.has(style)) this.#painters.set(style, painter(style));
      return this.#painters.get(style)!;
    });
    return painters.reduce((outer, inner) => (line) => outer(inner(line)));
  }
}
