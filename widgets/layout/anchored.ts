import { either, INTEGER, oneOf, quote, sameRule, shape, STRING } from "../../core/check.ts";
import {
  blank,
  CONTENT,
  type Content,
  frame,
  measureChild,
  overlayBlock,
  renderChild,
} from "../../core/layout.ts";
import { largest } from "../../core/numbers.ts";
import { type Arrangement, type Layout, LayoutView, type Percent, type Slot } from "./layout.ts";
import {
  ACROSS,
  type Axis,
  checkPlacement,
  DOWN,
  naturalHeight,
  type Placement,
  PLACEMENT_RULES,
  positionIn,
  type Side,
  SIDES,
  type Stretch,
  stretchOf,
} from "./placement.ts";

/** A side of the parent or of a sibling, to which a side of an item is tied. */
export interface Anchor {
  /** A sibling's content or `name`. Defaults to `"parent"`. */
  to?: Content;
  /** Which of its sides. Defaults to the side that is being placed. */
  side?: Side;
  /** Cells to the right or down; negative for left or up. */
  offset?: number;
}

/** An item of {@link anchored}. With no anchor in a direction, it stands at the top or left. */
export interface AnchoredItem extends Placement<number | Percent | Anchor> {
  /** Text, a widget, a menu, a layout or any renderable. */
  content: Content;
  /** What anchors and error messages call it. */
  name?: string;
}

type Item = Slot<Omit<AnchoredItem, "content">>;

const ANCHOR = shape({ to: CONTENT, side: oneOf(...SIDES), offset: INTEGER });
const ITEM = shape({
  content: CONTENT,
  name: STRING,
  ...PLACEMENT_RULES,
  ...sameRule(either(PLACEMENT_RULES.top, ANCHOR), SIDES),
}, "content");
/** Percentages and centres move as the room grows, so a natural size is found in steps. */
const MAX_STEPS = 20;

/** Items, and who is tied to whom. */
class Ties {
  readonly #items: readonly Item[];

  constructor(items: readonly Item[]) {
    this.#items = items;
  }

  nameOf(item: Item): string {
    const text = item.name ?? (item.content as { text?: unknown }).text ?? item.content;
    const index = `items[${this.#items.indexOf(item)}]`;
    if (item.name !== undefined) return quote(text);
    return typeof text === "string" && text ? `${index} (${quote(text)})` : index;
  }

  #failure(item: Item, reason: string): RangeError {
    return new RangeError(`Cannot place ${this.nameOf(item)}: ${reason}`);
  }

  /** The sibling that an anchor is tied to, or nothing for the parent. */
  #target(item: Item, side: Side, { to = "parent" }: Anchor): Item | undefined {
    const target = this.#items.find(({ name }) => name === to) ??
      this.#items.find(({ content }) => content === to);
    if (target || to === "parent") return target;
    const wanted = typeof to === "string" ? `${quote(to)}, which` : "a widget that";
    throw this.#failure(item, `its "${side}" is tied to ${wanted} is not in this layout`);
  }

  /** Each item's stretch along an axis. Throws if the anchors have no meaning. */
  resolve(axis: Axis, room: number, natural: (item: Item, room: number) => number): Stretch[] {
    const done = new Map<Item, Stretch>(), path: Item[] = [];
    const anchorAt = (item: Item, own: Side, anchor: Anchor) => {
      const { side = own, offset = 0 } = anchor, part = axis.sides.indexOf(side);
      if (part < 0) {
        const allowed = axis.sides.map(quote).join(", ");
        throw this.#failure(
          item,
          `its "${own}" is tied to a "${side}": expected one of ${allowed}`,
        );
      }
      const target = this.#target(item, own, anchor);
      const { start, length } = target ? place(target) : { start: 0, length: room };
      const at = start + length * part / 2 + offset;
      return own === axis.sides[1] ? at : Math.floor(at);
    };
    const place = (item: Item): Stretch => {
      if (done.has(item)) return done.get(item)!;
      if (path.includes(item)) {
        const circle = [...path.slice(path.indexOf(item)), item].map((one) => this.nameOf(one));
        throw this.#failure(item, `its anchors are circular: ${circle.join(" → ")}`);
      }
      path.push(item);
      const position = (side: Side, given: number | Percent | Anchor) =>
        typeof given === "object"
          ? anchorAt(item, side, given)
          : positionIn(room, axis, side, given);
      done.set(item, stretchOf(item, axis, room, position, (space) => natural(item, space)));
      return done.get(path.pop()!)!;
    };
    return this.#items.map(place);
  }

  /** The least room in which no item is cut or squeezed. */
  naturalRoom(axis: Axis, natural: (item: Item, room: number) => number): number {
    let room = 0;
    for (let step = 0, lacking = 1; step < MAX_STEPS && lacking > 0; step++, room += lacking) {
      const stretches = this.resolve(axis, room, natural);
      lacking = largest(this.#items.entries(), ([index, item]) => {
        const { start, length } = stretches[index];
        const wanted = typeof item[axis.size] === "number" ? length : natural(item, Infinity);
        return Math.max(-start, start + length - room, wanted - length);
      });
    }
    return room;
  }
}

const ANCHORED: Arrangement<Omit<AnchoredItem, "content">> = {
  rule: ITEM,
  grow: () => ({ width: true, height: true }),

  verify(items) {
    const ties = new Ties(items);
    for (const item of items) checkPlacement(() => ties.nameOf(item), item);
    for (const axis of [ACROSS, DOWN]) ties.resolve(axis, 0, () => 0);
  },

  widths(slots, height) {
    const natural = (item: Item) => measureChild(item.renderable, height).max;
    const max = new Ties(slots).naturalRoom(ACROSS, natural);
    return { min: max, max };
  },

  draw(slots, space) {
    const ties = new Ties(slots);
    const width = space.width < Infinity ? space.width : this.widths(slots, space.height).max;
    const across = ties.resolve(
      ACROSS,
      width,
      (item) => measureChild(item.renderable, space.height).max,
    );
    const natural = (item: Item, room: number) =>
      naturalHeight(item.renderable, across[slots.indexOf(item)].length, room);
    const height = space.height ?? ties.naturalRoom(DOWN, natural);
    const down = ties.resolve(DOWN, height, natural);
    return slots.reduce((base, { renderable }, index) => {
      const x = across[index], y = down[index];
      const block = renderChild(renderable, { width: x.length, height: y.length, fill: true });
      return overlayBlock(base, frame(block, x.length, y.length), x.start, y.start);
    }, blank(width, height));
  },
};

/**
 * Places each item by anchors to the parent or to a sibling, or by position and size. Later items lie
 * over earlier ones. A missing, circular or wrong-axis anchor is an error that names the item.
 *
 * @param items Content with its placement.
 * @returns The layout.
 */
export function anchored(items: readonly AnchoredItem[] = []): Layout<AnchoredItem> {
  return new LayoutView(items, ANCHORED);
}
