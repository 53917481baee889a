// Draws the inside of one cell.
import { withDefaults } from "../../core/check.ts";
import {
  alignBlock,
  type Block,
  currentTheme,
  frame,
  joinBlocks,
  overlayBlock,
  paintBlock,
  renderChild,
  Text,
} from "../../core/layout.ts";
import { clamp } from "../../core/numbers.ts";
import {
  type BorderSet,
  borderSet,
  layered,
  type Painter,
  painter,
  perTheme,
  rolePainter,
} from "../../core/style.ts";
import {
  type Align,
  fitLine,
  leadingSlack,
  sliceColumns,
  spaces,
  stringWidth,
  stripAnsi,
} from "../../core/text.ts";
import { barText } from "../model/bars.ts";
import {
  alignAt,
  enrich,
  hasValues,
  markedText,
  ownStyles,
  partAt,
  type RowKind,
} from "../model/grid.ts";
import { TABLE_PARTS } from "../option_rules.ts";
import type { TableOptions, TableStyle, TableStyles } from "../options.ts";
import { guideLines, guideWidth, noted } from "./branch_guides.ts";
import type { Layout } from "./fit.ts";
import { naturalWidth } from "./sizes.ts";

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

const LEAST_BESIDE_GUIDE = 4;

/** The first lines of a block, of which the last ends in a mark. */
function cutShort(block: Block, height: number): Block {
  const kept = frame(block, block.width, height), { ellipsis } = currentTheme().glyphs;
  const used = stringWidth(stripAnsi(kept.lines.at(-1)!).trimEnd());
  const text = sliceColumns(
    kept.lines.at(-1)!,
    0,
    clamp(block.width - stringWidth(ellipsis), 0, used),
  );
  return { ...kept, lines: kept.lines.with(-1, fitLine(text + ellipsis, block.width)) };
}

/** How a cell that is only text is drawn. */
interface PlainLook {
  /** Nothing, if no style touches it. */
  paint: Painter | undefined;
  align: Align;
  /** What stands between its text and that of the cell before, by the spaces on both sides. */
  gaps: (string | undefined)[];
}

const MOST_KEPT_SPACES = 32;

/** Most rows repeat a few gaps, and joining few flat strings is what makes a long table quick. */
function gapOf({ gaps }: PlainLook, after: number, wall: string, before: number): string {
  const isKept = after < MOST_KEPT_SPACES && before < MOST_KEPT_SPACES,
    key = after * MOST_KEPT_SPACES + before;
  const kept = isKept ? gaps[key] : undefined;
  if (kept !== undefined) return kept;
  const gap = [spaces(after), wall, spaces(before)].join("");
  return isKept ? gaps[key] = gap : gap;
}

/** Draws the cells of one layout. */
export class CellPainter {
  readonly #layout: Layout;
  readonly #styles: Required<TableStyles>;
  /** By kind of row and by column. It is `null` where more than the text is drawn. */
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
    let after = 0;
    for (let column = 0; column < widths.length; column++) {
      const used = sizes[column].lineWidths[row], slack = widths[column] - used;
      if (used < 0 || slack < 0) return undefined;
      if (looks[column] === undefined) looks[column] = this.#plainLook(row, column);
      const look = looks[column];
      if (!look) return undefined;
      const before = leadingSlack(slack, look.align), text = columns[column].cells[row] as string;
      parts[2 * column] = gapOf(look, after, walls[column], before);
      parts[2 * column + 1] = look.paint ? look.paint(text) : text;
      after = slack - before;
    }
    parts[2 * widths.length] = spaces(after) + walls[widths.length];
    return parts.join("");
  }

  #plainLook(row: number, column: number): PlainLook | null {
    const { grid, sizes } = this.#layout, layers = this.#layers(row, column);
    const { bars, branches } = grid.columns[column],
      isDressed = (bars || branches) && hasValues(grid.kinds[row]);
    if (isDressed || sizes[column].anchor?.holds(row) || backdropOf(layers)) return null;
    const isBare = layers.every((style) =>
      typeof style === "object" && Object.keys(style).length === 0
    );
    return {
      paint: isBare ? undefined : this.#painter(layers),
      align: alignAt(grid, row, column),
      gaps: new Array(MOST_KEPT_SPACES ** 2),
    };
  }

  /** The content of any cell at `width` columns. */
  content(row: number, column: number, width: number): Block {
    const { grid, sizes, tallest = Infinity } = this.#layout,
      { bars, cells } = grid.columns[column];
    const hasBar = bars && hasValues(grid.kinds[row]) && !enrich(cells[row]).wide;
    const bar = hasBar ? sizes[column].barWidth(width) : 0,
      guide = this.#guideRoom(row, column, width);
    let block = this.#text(row, column, Math.max(0, width - guide - (bar && bar + 1)));
    if (grid.kinds[row] === "body" && block.lines.length > tallest) {
      block = cutShort(block, tallest);
    }
    if (bar > 0) {
      const drawn = rolePainter("accent")(barText(bars!, row, bar));
      block = joinBlocks([block, { width: bar + 1, lines: [` ${drawn}`] }]);
    }
    return guide > 0 ? frame(block, width, block.lines.length, guide) : block;
  }

  /** However deep a row lies, its text keeps some of the cell. */
  #guideRoom(row: number, column: number, width: number): number {
    const { branches, cells } = this.#layout.grid.columns[column], branch = branches?.[row];
    if (!branch) return 0;
    const kept = Math.min(naturalWidth(cells[row]), LEAST_BESIDE_GUIDE, Math.ceil(width / 2));
    return Math.min(guideWidth(branch), width - kept);
  }

  #text(row: number, column: number, width: number): Block {
    const { grid, sizes } = this.#layout;
    const { cells, branches } = grid.columns[column];
    const cell = noted(cells[row], branches?.[row]), side = alignAt(grid, row, column);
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
    const { options: { verticalAlign }, branches } = grid.columns[column];
    const guide = this.#guideRoom(row, column, block.width);
    let tall = alignBlock(block, block.width, "left", height, guide > 0 ? "top" : verticalAlign);
    if (guide > 0) {
      const paint = layered([rolePainter("hint"), this.#painter([this.#styles.border])]);
      const [first, rest] = guideLines(branches![row]!, guide).map(paint);
      tall = overlayBlock(
        tall,
        { width: guide, lines: tall.lines.map((_, at) => at ? rest : first) },
        0,
        0,
      );
    }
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
