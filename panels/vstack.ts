import { arrayOf, check, checkOptions, type Rules, SIZE } from "../core/check.ts";
import {
  alignBlock,
  blank,
  type Block,
  CONTENT,
  type Content,
  type Measure,
  measureChild,
  type Printable,
  type Renderable,
  renderChild,
  type Space,
  stackBlocks,
  Text,
  toRenderable,
  View,
} from "../core/layout.ts";
import { largest } from "../core/numbers.ts";
import { ALIGN, type Align } from "../core/text.ts";
import { HorizontalRule } from "./rule.ts";

/** Options for {@link vstack}. */
export interface VStackOptions {
  /** Blank lines between items. Defaults to 0. */
  gap?: number;
  /** Where narrower items stand. Defaults to `"left"`. */
  align?: Align;
}

const RULES: Rules<VStackOptions> = { gap: SIZE, align: ALIGN };

/** A container grows in each direction in which one of its items does. */
export function growthOf(
  items: readonly Pick<Renderable, "grow">[],
): { width: boolean; height: boolean } {
  return {
    width: items.some((item) => item.grow?.width),
    height: items.some((item) => item.grow?.height),
  };
}

/** Items from top to bottom. It is also the inside of every panel. */
export class VStack extends View {
  readonly grow: { width: boolean; height: boolean };
  readonly #items: readonly Renderable[];
  readonly #gap: number;
  readonly #align: Align | "justify";

  constructor(items: readonly Renderable[], gap: number, align: Align | "justify") {
    super();
    this.#items = items;
    this.#gap = gap;
    this.#align = align;
    this.grow = growthOf(items);
  }

  protected widths(height: number | undefined): Measure {
    const alone = this.#items.every((item) => item instanceof HorizontalRule);
    const measures = this.#items.map((item) => {
      const { min, max } = measureChild(item, height);
      // A rule is as wide as its neighbours; it does not make them as wide as itself.
      return { min, max: item instanceof HorizontalRule && !alone ? min : max };
    });
    return { min: largest(measures, (m) => m.min), max: largest(measures, (m) => m.max) };
  }

  protected draw(space: Space): Block {
    return this.drawAtLeast(this.grow.width && space.width < Infinity ? space.width : 0, space);
  }

  /** Hugs the items, but takes at least `minWidth` columns of the space. */
  drawAtLeast(minWidth: number, { width: available, height }: Space): Block {
    const hugs = this.grow.width && minWidth < available;
    const room = hugs
      ? Math.min(available, Math.max(minWidth, this.widths(height).max))
      : available;
    if (this.#items.length === 0) return blank(minWidth, 0);
    const blocks = this.#renderItems(room, height);
    const width = Math.max(minWidth, largest(blocks, (block) => block.width));
    const align = this.#align;
    return stackBlocks(
      blocks.flatMap((block, index) => {
        const item = this.#items[index];
        const aligned = item instanceof Text && align !== "left"
          ? item.draw(width, block.lines.length, align)
          : alignBlock(block, width, align === "justify" ? "left" : align);
        return index > 0 && this.#gap > 0 ? [blank(width, this.#gap), aligned] : aligned;
      }),
      height,
    );
  }

  #renderItems(width: number, height: number | undefined): Block[] {
    const items = this.#items;
    if (height === undefined) return items.map((item) => renderChild(item, { width }));
    const blocks = new Array<Block>(items.length);
    let left = height;
    const place = (index: number, share: number) => {
      blocks[index] = renderChild(items[index], { width, height: Math.max(0, share) });
      left -= blocks[index].lines.length;
    };
    const growers: number[] = [];
    items.forEach((item, index) => {
      if (index > 0) left -= this.#gap;
      if (item.grow?.height) growers.push(index);
      else place(index, left);
    });
    growers.forEach((index, done) => place(index, Math.ceil(left / (growers.length - done))));
    return blocks;
  }
}

/**
 * Puts items one below the other. With a limited height, earlier items are served first.
 *
 * @param items Text and renderables, from the top.
 * @param options The gap and the alignment.
 * @returns A renderable.
 */
export function vstack(items: readonly Content[], options: VStackOptions = {}): Printable {
  check("items", items, arrayOf(CONTENT));
  checkOptions(options, RULES);
  const renderables = items.map((item) => toRenderable(item));
  return new VStack(renderables, options.gap ?? 0, options.align ?? "left");
}
