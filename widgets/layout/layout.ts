// What the three layouts share: lengths, and items that come and go.
import { ANYTHING, arrayOf, check, INDEX, quote, type Rule, STRING } from "../../core/check.ts";
import {
  type Block,
  type Content,
  isRenderable,
  type Measure,
  type Renderable,
  type Space,
  toRenderable,
} from "../../core/layout.ts";
import { Control } from "../../terminal/internal.ts";
import type { Widget } from "../widget.ts";

/** A part of the parent's width or height, such as `"30%"`. */
export type Percent = `${number}%`;

/** Widgets in an arrangement, which may change while it is on the screen. */
export interface Layout<Item> extends Widget {
  /** Adds an item: at the end, or at an index. */
  add(item: Item, index?: number): void;
  /** Removes the item that has this content. Returns whether there was one. */
  remove(content: Content): boolean;
}

/** Accepts a number with a unit, such as `"30%"`. */
export function unitRule(unit: string, expects: string): Rule {
  const pattern = new RegExp(`^(\\d+\\.?\\d*|\\.\\d+)${unit}$`);
  return { ...STRING, expects, allows: (text: string) => pattern.test(text) };
}

/** Accepts a {@link Percent}. */
export const PERCENT: Rule = unitRule("%", 'a percentage such as "30%"');

/** An item with its options, and its content ready to draw. */
export type Slot<Options> = Options & { content: Content; renderable: Renderable };

/** How one kind of layout places its items. */
export interface Arrangement<Options> {
  /** Accepts an item that has options. */
  readonly rule: Rule;
  /** Throws if these items cannot stand together. */
  verify?(slots: readonly Slot<Options>[]): void;
  grow(slots: readonly Slot<Options>[]): Renderable["grow"];
  widths(slots: readonly Slot<Options>[], height: number | undefined): Measure;
  draw(slots: readonly Slot<Options>[], space: Space): Block;
}

/** Items in an arrangement. */
export class LayoutView<Options extends object> extends Control
  implements Layout<Content | Options & { content: Content }> {
  readonly #arrangement: Arrangement<Options>;
  #slots: readonly Slot<Options>[] = [];

  constructor(items: readonly unknown[], arrangement: Arrangement<Options>) {
    super();
    this.#arrangement = arrangement;
    check("items", items, arrayOf(ANYTHING));
    this.replace(items.map((item, index) => this.#slotOf(item, `items[${index}]`)));
  }

  get grow(): Renderable["grow"] {
    return this.#arrangement.grow(this.#slots);
  }

  protected widths(height: number | undefined): Measure {
    return this.#arrangement.widths(this.#slots, height);
  }

  protected draw(space: Space): Block {
    return this.#arrangement.draw(this.#slots, space);
  }

  override get focusable(): boolean {
    return false;
  }

  #slotOf(given: unknown, name: string): Slot<Options> {
    const item = typeof given === "string" || isRenderable(given) ? { content: given } : given;
    check(name, item, {
      ...this.#arrangement.rule,
      expects: "a string, a renderable, or an object with content",
    });
    const { content } = item as Slot<Options>;
    return { ...item as Slot<Options>, renderable: toRenderable(content) };
  }

  protected get slots(): readonly Slot<Options>[] {
    return this.#slots;
  }

  protected replace(slots: readonly Slot<Options>[]): void {
    const seen = new Set<Renderable>();
    slots.forEach(({ renderable }, index) => {
      if ("handle" in renderable && seen.has(renderable)) {
        throw new RangeError(
          `Cannot lay out ${quote(`items[${index}]`)}: that widget is there already`,
        );
      }
      seen.add(renderable);
    });
    this.#arrangement.verify?.(slots);
    this.#slots = slots;
    this.redraw();
  }

  add(item: Content | Options & { content: Content }, index: number = this.#slots.length): void {
    check("index", index, INDEX);
    this.replace(this.#slots.toSpliced(index, 0, this.#slotOf(item, "item")));
  }

  remove(content: Content): boolean {
    const index = this.#slots.findIndex((slot) => slot.content === content);
    if (index >= 0) this.replace(this.#slots.toSpliced(index, 1));
    return index >= 0;
  }
}
