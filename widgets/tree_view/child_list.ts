// The children of one branch, which are read only as far as they are asked for.
import { currentTheme } from "../../core/layout.ts";
import { words } from "../../core/style.ts";
import { unreadable } from "../../core/values.ts";
import { type Child, Mark, type NodeText, unkeyed } from "../../trees/internal.ts";

/** An iterator of unknown length may have no end, so no more than this is taken from one. */
const MAX_UNCOUNTED = 1_000_000;

/** Where children come from. */
export type ChildSource = Pick<NodeText, "children" | "childAt" | "size">;

/** The values that a `children` function or a `TreeNode` gives. */
export function sourceOf(values: Iterable<unknown>): ChildSource {
  if (!Array.isArray(values)) return { children: unkeyed(values) };
  return { size: values.length, childAt: (index) => ({ value: values[index] }) };
}

/** Children by index. Those past the limit are one note. */
export class ChildList {
  readonly #source: ChildSource;
  readonly #limit: number;
  readonly #taken: Child[] = [];
  #iterator: Iterator<Child> | undefined;

  constructor(source: ChildSource, limit: number) {
    this.#source = source;
    this.#limit = source.size === undefined ? Math.min(limit, MAX_UNCOUNTED) : limit;
    if (!source.childAt) this.#iterator = source.children?.[Symbol.iterator]();
  }

  /** The number of rows, as far as it is known without reading on. */
  get known(): number {
    return Math.min(this.#source.size ?? this.#taken.length, this.#limit + 1);
  }

  /** The number of rows. An iterator is read to its end. */
  get length(): number {
    this.#read(this.#limit);
    return this.known;
  }

  #read(index: number): Child | undefined {
    const { size, childAt } = this.#source, taken = this.#taken;
    if (childAt) return index < size! ? childAt(index) : undefined;
    while (this.#iterator && taken.length <= index) {
      try {
        const { done, value } = this.#iterator.next();
        if (done) this.#iterator = undefined;
        else if (taken.push(value) > this.#limit) {
          // One child past the limit tells that there are more, and no other is ever shown.
          this.close();
        }
      } catch (error) {
        this.#iterator = undefined;
        taken.push({ value: new Mark(unreadable(error)) });
      }
    }
    return taken[index];
  }

  /** Lets go of an iterator that has not ended. */
  close(): void {
    this.#iterator?.return?.();
    this.#iterator = undefined;
  }

  at(index: number): Child | undefined {
    const child = index < 0 || index > this.#limit ? undefined : this.#read(index);
    if (!child || index < this.#limit) return child;
    const { size } = this.#source,
      rest = size === undefined ? words().more : words().moreChildren(size - index, false);
    return { value: new Mark(`${currentTheme().glyphs.ellipsis} ${rest}`) };
  }
}
