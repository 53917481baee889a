// Measuring and drawing the items of rows and of columns.
import {
  blank,
  type Block,
  clipBlock,
  frame,
  joinBlocks,
  type Measure,
  measureChild,
  renderChild,
  type Space,
  stackBlocks,
} from "../../core/layout.ts";
import { largest, sum } from "../../core/numbers.ts";
import { growthOf } from "../../panels/internal.ts";
import type { Dividers } from "./dividers.ts";
import type { Slot } from "./layout.ts";
import { split, type Wish, within } from "./lengths.ts";

/** What rows and columns keep of an item. */
export interface Pane extends Partial<Wish> {
  isHidden?: boolean;
}

type Slots = readonly Slot<Pane>[];

/** What rows and columns have in common. */
export abstract class SplitDrawing {
  protected abstract readonly direction: "width" | "height";

  constructor(protected readonly gap: number, protected readonly dividers: Dividers | undefined) {}

  abstract widths(slots: Slots, height: number | undefined): Measure;
  abstract draw(slots: Slots, space: Space): Block;

  /** Those that are not hidden. An item that is made with size 0 keeps its gap, but no divider. */
  shown(slots: Slots): Slots {
    return slots.filter(({ isHidden, size, max }) =>
      !isHidden && max !== 0 && !(this.dividers && size === 0)
    );
  }

  /** What an item asks for. It is asked once how it grows: a nested layout asks its own in turn. */
  wishOf(slot: Slot<Pane>, grow = slot.renderable.grow ?? {}): Wish {
    const { size = grow[this.direction] ? "1fr" : "fit", max = Infinity, isChosen } = slot;
    // A pane that could be squeezed to nothing would hold the focus unseen.
    const min = Math.min(max, Math.max(slot.min ?? 0, this.dividers ? 1 : 0));
    return { size, min: size === 0 ? 0 : min, max, isChosen };
  }

  grow(slots: Slots): { width: boolean; height: boolean } {
    const items = slots.map(({ renderable }) => ({ grow: renderable.grow ?? {} }));
    const sizes = slots.map((slot, index) => this.wishOf(slot, items[index].grow).size);
    return {
      ...growthOf(items),
      [this.direction]: sizes.some((size) => typeof size === "string" && size !== "fit"),
    };
  }

  /** An item that has size 0 gets no regions, so that the focus cannot go to it. */
  protected drawItem({ size, renderable }: Slot<Pane>, space: Space): Block {
    const block = renderChild(renderable, space);
    return size === 0 ? { ...block, regions: [] } : block;
  }
}

const between = (blocks: readonly Block[], gap: (index: number) => Block) =>
  blocks.flatMap((block, index) => index > 0 ? [gap(index - 1), block] : block);

/** Items one below the other. */
export class InRows extends SplitDrawing {
  protected readonly direction = "height";

  widths(slots: Slots, height: number | undefined): Measure {
    const measures = slots.map(({ renderable }) => measureChild(renderable, height));
    return { min: largest(measures, ({ min }) => min), max: largest(measures, ({ max }) => max) };
  }

  draw(slots: Slots, space: Space): Block {
    const { height } = space, natural: Block[] = [];
    const width = space.width < Infinity ? space.width : this.widths(slots, height).max;
    const wishes = slots.map((slot) => this.wishOf(slot));
    const parts = split(wishes, height ?? Infinity, this.gap, (index, fits) => {
      const { renderable } = slots[index], room = renderable.grow?.height ? undefined : height;
      if (fits) natural[index] = renderChild(renderable, { width, height: room });
      return { min: 0, max: natural[index]?.lines.length ?? 0 };
    });
    const { gap, lengths } = parts;
    const blocks = slots.map((slot, index) => {
      const rows = lengths[index];
      if (natural[index]?.lines.length === rows) return natural[index];
      const block = this.drawItem(slot, { width, height: rows, fill: true });
      const placed = frame(block, block.width, rows);
      // An item that is left no row at all cannot say so itself.
      return rows === 0 && natural[index] ? { ...placed, hiddenLines: 1 } : placed;
    });
    this.dividers?.note({ ...parts, wishes, blocks });
    const stack = stackBlocks(
      between(blocks, (index) => this.dividers?.draw(index, gap, width) ?? blank(0, gap)),
      height,
    );
    return frame(stack, stack.width, space.fill ? height! : stack.lines.length);
  }
}

/** Items side by side. */
export class InColumns extends SplitDrawing {
  protected readonly direction = "width";

  widths(slots: Slots, height: number | undefined): Measure {
    const total = (edge: keyof Measure) =>
      this.gap * Math.max(0, slots.length - 1) +
      sum(slots.map((slot) => {
        const { size, renderable } = slot;
        const cells = typeof size === "number" ? size : measureChild(renderable, height)[edge];
        return within(this.wishOf(slot, {}), cells);
      }));
    return { min: total("min"), max: total("max") };
  }

  draw(slots: Slots, { width, height, fill }: Space): Block {
    const wishes = slots.map((slot) => this.wishOf(slot));
    const measure = (index: number) => measureChild(slots[index].renderable, height);
    const parts = split(wishes, width, this.gap, measure), { gap, lengths } = parts;
    const at = (index: number, height: number | undefined, fill: boolean) =>
      this.drawItem(slots[index], { width: lengths[index], height, fill });
    const fills = height !== undefined && (fill || this.grow(slots).height);
    const drawn = slots.map((_, index) => at(index, height, fills));
    const rows = fills ? height : largest(drawn, ({ lines }) => lines.length);
    const blocks = drawn.map((block, index) => {
      // Containers side by side end on one line.
      const stretches = !fills && block.lines.length < rows && "handle" in slots[index].renderable;
      return frame(stretches ? at(index, rows, true) : block, lengths[index], rows);
    });
    this.dividers?.note({ ...parts, wishes, blocks });
    const row = between(blocks, (index) => this.dividers?.draw(index, gap, rows) ?? blank(gap, 0));
    return clipBlock(joinBlocks(row), width, height);
  }
}
