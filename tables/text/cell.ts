// Draws the inside of one cell.
import { withDefaults } from "../../core/check.ts";
import {
  alignBlock,
  type Block,
  currentTheme,
  frame,
  joinBlocks,
  paintBlock,
  renderChild,
  Text,
} from "../../core/layout.ts";
import {
  type BorderSet,
  borderSet,
  layered,
  type Painter,
  painter,
  perTheme,
} from "../../core/style.ts";
import { addSlack, type Align, spaces } from "../../core/text.ts";
import { alignAt, markedText, ownStyles, partAt, type RowKind } from "../model/grid.ts";
import { TABLE_PARTS } from "../option_rules.ts";
import type { TableOptions, TableStyle, TableStyles } from "../options.ts";
import type { Layout } from "./fit.ts";

const themeStyles = perTheme(() => {
  const { styles } = currentTheme();
  const parts = Object.entries(TABLE_PARTS).map(([part, role]) => [part, role ? styles[role] : {}]);
  return Object.fromEntries(parts) as Required<TableStyles>;
});

/** The style of each part of a text table. */
export function textStyles(options: TableOptions): Required<TableStyles> {
  return withDefaults(themeStyles(), options.styles);
}

/** The border of a text table. */
export function textBorder({ border }: TableOptions): BorderSet {
  return borderSet(border ?? currentTheme().border("square"));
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

/** How a cell that is only text is drawn. */
interface PlainLook {
  paint: Painter;
  align: Align;
}

/** Draws the cells of one layout. */
export class CellPainter {
  readonly #layout: Layout;
  readonly #styles: Required<TableStyles>;
  /** By kind of row and by column. It is `null` where there is an anchor or a background. */
  readonly #plainLooks: { [Kind in RowKind]?: (PlainLook | null)[] } = {};
  // Joining makes a flat string. A chain of concatenations would hold on to every piece.
  readonly #parts: string[] = [];
  readonly #painters = new WeakMap<TableStyle, Painter>();

  constructor(layout: Layout) {
    this.#layout = layout;
    this.#styles = textStyles(layout.grid.options);
  }

  /** A row between `walls`, if each of its cells is one line of text that fits, as most are. */
  plainRow(row: number, walls: readonly string[]): string | undefined {
    const { grid: { kinds, columns }, sizes, widths } = this.#layout, parts = this.#parts;
    const looks = this.#plainLooks[kinds[row]] ??= [];
    for (let column = 0; column < widths.length; column++) {
      const used = sizes[column].lineWidths[row], slack = widths[column] - used;
      if (used < 0 || slack < 0) return undefined;
      if (looks[column] === undefined) looks[column] = this.#plainLook(row, column);
      const look = looks[column];
      if (!look) return undefined;
      parts[2 * column] = walls[column];
      parts[2 * column + 1] = addSlack(
        look.paint(columns[column].cells[row] as string),
        slack,
        look.align,
      );
    }
    parts[2 * widths.length] = walls[widths.length];
    return parts.join("");
  }

  #plainLook(row: number, column: number): PlainLook | null {
    const { grid, sizes } = this.#layout, layers = this.#layers(row, column);
    if (sizes[column].anchor?.holds(row) || backdropOf(layers)) return null;
    return { paint: this.#painter(layers), align: alignAt(grid, row, column) };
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
    return layered(layers.map((style) => {
      if (!this.#painters.has(style)) this.#painters.set(style, painter(style));
      return this.#painters.get(style)!;
    }));
  }
}
