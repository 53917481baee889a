import { arrayOf, check, checkOptions, type Rules, SIZE } from "../core/check.ts";
import {
  blank,
  type Block,
  CONTENT,
  type Content,
  type Measure,
  measureChild,
  type Printable,
  type Renderable,
  type Space,
  toRenderable,
  View,
} from "../core/layout.ts";
import { sum } from "../core/numbers.ts";
import { VERTICAL_ALIGN, type VerticalAlign } from "../core/text.ts";
import { fitGap, joinWithGap, renderRow, shareRow } from "./row.ts";
import { growthOf } from "./vstack.ts";

/** Options for {@link hstack}. */
export interface HStackOptions {
  /** Blank columns between items. Defaults to 0. */
  gap?: number;
  /** Where shorter items stand. Defaults to `"top"`. */
  align?: VerticalAlign;
}

const RULES: Rules<HStackOptions> = { gap: SIZE, align: VERTICAL_ALIGN };

class HStack extends View {
  readonly grow: { width: boolean; height: boolean };
  readonly #items: readonly Renderable[];
  readonly #options: HStackOptions;

  constructor(items: readonly Renderable[], options: HStackOptions) {
    super();
    this.#items = items;
    this.#options = options;
    // Beside an item of fixed height, one that grows only matches its neighbour.
    const height = items.length > 0 && items.every((item) => item.grow?.height);
    this.grow = { width: growthOf(items).width, height };
  }

  protected widths(height: number | undefined): Measure {
    const measures = this.#items.map((item) => measureChild(item, height));
    const gaps = (this.#options.gap ?? 0) * Math.max(0, measures.length - 1);
    const total = (edge: keyof Measure) => gaps + sum(measures.map((measure) => measure[edge]));
    return { min: total("min"), max: total("max") };
  }

  protected draw({ width, height }: Space): Block {
    const count = this.#items.length;
    if (count === 0) return blank(0, 0);
    const measures = this.#items.map((item) => measureChild(item, height));
    const gap = fitGap(this.#options.gap ?? 0, measures, width);
    const widths = shareRow(
      measures,
      this.#items.map((item) => item.grow?.width === true),
      width - gap * (count - 1),
    );
    const blocks = renderRow(this.#items, widths, height, this.grow.height);
    return joinWithGap(blocks, gap, this.#options.align);
  }
}

/**
 * Puts items side by side. When they are too wide, the widest shrink toward their minimum widths;
 * items that fill share what is left.
 *
 * @param items Text and renderables, from the left.
 * @param options The gap and the alignment.
 * @returns A renderable.
 */
export function hstack(items: readonly Content[], options: HStackOptions = {}): Printable {
  check("items", items, arrayOf(CONTENT));
  checkOptions(options, RULES);
  return new HStack(items.map((item) => toRenderable(item)), options);
}
