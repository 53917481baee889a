// What the three layouts share: lengths, and items that come and go.
import { ANYTHING, arrayOf, check, INDEX, quote, type Rule, STRING } from "../../core/check.ts";
import { type Content, isRenderable, type Renderable, toRenderable } from "../../core/layout.ts";
import { type Widget, WidgetView } from "../widget.ts";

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

/** The base of the layouts. */
export abstract class LayoutView<Options extends object> extends WidgetView
  implements Layout<Content | Options & { content: Content }> {
  readonly #rule: Rule;
  #slots: readonly Slot<Options>[] = [];

  /** `rule` accepts an item that has options. */
  constructor(items: readonly unknown[], rule: Rule) {
    super({});
    this.#rule = rule;
    check("items", items, arrayOf(ANYTHING));
    this.#replace(items.map((item, index) => this.#slotOf(item, `items[${index}]`)));
  }

  /** Throws if these items cannot stand together. */
  protected verify(_slots: readonly Slot<Options>[]): void {}

  protected get slots(): readonly Slot<Options>[] {
    return this.#slots;
  }

  override get focusable(): boolean {
    return false;
  }

  #slotOf(given: unknown, name: string): Slot<Options> {
    const item = typeof given === "string" || isRenderable(given) ? { content: given } : given;
    check(name, item, {
      ...this.#rule,
      expects: "a string, a renderable, or an object with content",
    });
    const { content } = item as Slot<Options>;
    return { ...item as Slot<Options>, renderable: toRenderable(content) };
  }

  #replace(slots: readonly Slot<Options>[]): void {
    const seen = new Set<Renderable>();
    slots.forEach(({ renderable }, index) => {
      if ("handle" in renderable && seen.has(renderable)) {
        throw new RangeError(
          `Cannot lay out ${quote(`items[${index}]`)}: that widget is there already`,
        );
      }
      seen.add(renderable);
    });
    this.verify(slots);
    this.#slots = slots;
    this.redraw();
  }

  add(item: Content | Options & { content: Content }, index: number = this.#slots.length): void {
    check("index", index, INDEX);
    this.#replace(this.#slots.toSpliced(index, 0, this.#slotOf(item, "item")));
  }

  remove(content: Content): boolean {
    const index = this.#slots.findIndex((slot) => slot.content === content);
    if (index >= 0) this.#replace(this.#slots.toSpliced(index, 1));
    return index >= 0;
  }
}
