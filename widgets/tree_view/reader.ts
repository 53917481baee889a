// How one view reads its data. Its nodes share this.
import { isThenable } from "../../core/check.ts";
import { Identity } from "../../kit/internal.ts";
import {
  type Child,
  isInstance,
  labelOf,
  Mark,
  type NodeText,
  readValue,
  TreeNode,
} from "../../trees/internal.ts";
import { type ChildList, type ChildSource, sourceOf } from "./child_list.ts";
import { Lineage } from "./lineage.ts";
import type { TreeViewOptions } from "./options.ts";

/** What the user's functions and listeners get for a value: a `TreeNode` stands for its own. */
export function unwrapped(given: unknown): unknown {
  if (typeof given !== "object") return given;
  return isInstance(given, TreeNode) ? given.value : isInstance(given, Mark) ? undefined : given;
}

/** A child, and where it stands among its siblings. */
interface Placed {
  child: Child;
  index: number;
}

/** Reads values as `tree` does, and keeps what holds for all the nodes of a view. */
export class TreeReader {
  readonly options: TreeViewOptions;
  lineage: Lineage = new Lineage();
  /** The `TreeNode`s in the data that are not below another, with the revisions that were read. */
  readonly watched: Map<TreeNode<unknown>, number> = new Map();
  /** A branch that has not been opened or closed since this was set is open above that depth. */
  opening: { depth: number };
  /** Grows whenever the number of rows may have changed. */
  revision = 0;
  /** How many lazy `TreeNode`s have been loaded for searches of this data. */
  loadsForSearches = 0;
  /** Called when children have arrived, or failed to. */
  readonly arrived: () => void;
  /** Once `children` is known to give promises, it is called only for what is opened. */
  #isAsync: boolean;
  readonly #identity = new Identity<Child>({
    key: (child) => this.keyOf(child),
    self: ({ value }) => value,
    value: ({ value }) => unwrapped(value),
  });

  constructor(options: TreeViewOptions, arrived: () => void) {
    this.options = options;
    this.opening = { depth: options.depth ?? 1 };
    this.arrived = arrived;
    this.#isAsync = Object.prototype.toString.call(options.children) === "[object AsyncFunction]";
  }

  /** Whether a value's children come from a function or a `TreeNode`, and not from its properties. */
  isAsked(given: unknown): boolean {
    if (typeof given === "object" && isInstance(given, TreeNode)) return true;
    return this.options.children !== undefined && !isInstance(given, Mark);
  }

  textOf(given: unknown): NodeText {
    const readers = { label: this.options.label };
    return this.isAsked(given) ? labelOf(unwrapped(given), readers) : readValue(given, readers);
  }

  /** Whether such a value may have children. It is `undefined` where asking for them will tell. */
  mayHaveChildren(given: unknown): boolean | undefined {
    if (isInstance(given, TreeNode)) return given.hasChildren;
    return this.options.hasChildren?.(given) ?? (this.#isAsync || undefined);
  }

  /** Whether asking for its children would start a load. */
  wouldLoad(given: unknown): boolean {
    if (isInstance(given, TreeNode)) return given.hasChildren && !given.lastChild;
    return this.#isAsync;
  }

  /** Asks for a value's children. A `TreeNode` that has failed is only asked if this `isRetry`. */
  ask(given: unknown, isRetry = false): ChildSource | Promise<ChildSource> {
    if (isInstance(given, TreeNode)) {
      if (!this.wouldLoad(given)) return sourceOf(given.children);
      if (given.error !== undefined && !isRetry) throw given.error;
      const loaded = given.load();
      // One that threw at once has no children yet, and the promise has the reason.
      return this.wouldLoad(given) ? loaded.then(() => sourceOf(given.children)) : this.ask(given);
    }
    const values = this.options.children!(given);
    if (!isThenable(values)) return sourceOf(values as Iterable<unknown> ?? []);
    this.#isAsync = true;
    return Promise.resolve(values).then((values) => sourceOf(values as Iterable<unknown> ?? []));
  }

  /** The `nodeKey` of an item, if it has one. A property and a Map's entry have keys of their own. */
  nodeKeyOf({ value }: Child): unknown {
    const item = unwrapped(value);
    return item === undefined || item === null ? undefined : this.options.nodeKey?.(item);
  }

  /** What a child is known by among its siblings. */
  keyOf(child: Child): unknown {
    if (child.key === undefined) return this.nodeKeyOf(child);
    const { rawKey } = child;
    if (!child.isItem) return rawKey ?? child.key;
    const key = this.nodeKeyOf(child);
    // In a list, so that an index is not taken for the key of another item.
    return key === undefined ? [rawKey] : key;
  }

  /** For each of these children, its index in a new list, if it is still there. */
  relocate(olds: readonly Placed[], list: ChildList): (number | undefined)[] {
    const stays = ({ child, index }: Placed) => {
      const now = list.at(index), key = this.keyOf(child);
      if (!now || key === undefined) return now !== undefined && Object.is(now.value, child.value);
      return this.#identity.find(child, [now]) === 0;
    };
    const indices = olds.map((old) => stays(old) ? old.index : undefined);
    const moved = [...olds.keys()].filter((at) => indices[at] === undefined);
    if (moved.length === 0) return indices;
    const taken = new Set(indices), free: Placed[] = [];
    for (let index = 0, child; (child = list.at(index)); index++) {
      if (!taken.has(index)) free.push({ child, index });
    }
    const pairBy = (identity: Identity<Child>) => {
      const left = moved.filter((at) => indices[at] === undefined);
      const open = left.length === 0 ? [] : free.filter(({ index }) => !taken.has(index));
      identity.pair(left.map((at) => olds[at].child), open.map(({ child }) => child))
        .forEach((old, at) => old === undefined || taken.add(indices[left[old]] = open[at].index));
    };
    pairBy(this.#identity);
    // A branch with no key is still the same when something below it has changed.
    pairBy(
      new Identity({
        self: () => undefined,
        value: (child) =>
          this.keyOf(child) === undefined ? this.textOf(child.value).content : undefined,
      }),
    );
    return indices;
  }
}
