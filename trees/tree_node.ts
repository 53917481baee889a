import {
  BOOLEAN,
  check,
  checkOptions,
  FUNCTION,
  isObject,
  isThenable,
  LIMIT,
  quote,
  type Rules,
  typed,
} from "../core/check.ts";
import { ValueMap } from "../core/compare.ts";
import { Changes } from "../core/layout.ts";

/** Options for {@link TreeNode.from}. */
export interface TreeNodeOptions<T> {
  /** Start every node folded, and ask for its children on its first unfold. */
  lazy?: boolean;
  /** Tells a lazy tree which values are leaves without asking for their children. */
  hasChildren?: (value: T) => boolean;
  /** Tells {@link TreeNode.reload} which sibling is which. Without it, equal values are the same. */
  nodeKey?: (value: T) => unknown;
}

/** Where the nodes of a tree that was made from a function get their children. */
interface Origin<T> {
  lazy?: boolean;
  hasChildren?(value: T): boolean;
  nodeKey?(value: T): unknown;
  children(value: T): unknown;
  /** Whether `children` gives promises. That is unknown until it has answered. */
  isAsync?: boolean;
}

/** The key of a node's member that says whether its children would be there as soon as it is asked. */
export const LOADS_AT_ONCE: unique symbol = Symbol("loads at once");

const RULES: Rules<TreeNodeOptions<unknown>> = {
  lazy: BOOLEAN,
  hasChildren: FUNCTION,
  nodeKey: FUNCTION,
};
const NODE = typed("a TreeNode", (value) => value instanceof TreeNode);
const NO_CHILDREN: readonly never[] = Object.freeze([]);

/**
 * A node of a tree whose branches fold. Nothing recurses and nothing searches among siblings, so a
 * tree may be very deep or very wide. Iterating gives the visible values, depth first.
 */
export class TreeNode<T> implements Iterable<T> {
  /** What the node holds. */
  declare value: T;
  /** `value` is a property of the node's own, so that it is compared, copied and serialised. */
  static readonly #VALUE: PropertyDescriptor & ThisType<TreeNode<unknown>> = {
    enumerable: true,
    configurable: true,
    get() {
      this.#changes.read();
      return this.#value;
    },
    set(value) {
      this.#value = value;
      this.#changes.made();
    },
  };
  #value: T;
  /** One for the whole tree. */
  #changes: Changes;
  #parent: TreeNode<T> | undefined;
  #first: TreeNode<T> | undefined;
  #last: TreeNode<T> | undefined;
  #before: TreeNode<T> | undefined;
  #after: TreeNode<T> | undefined;
  #childList: TreeNode<T>[] | undefined;
  #depth = 0;
  #folded = false;
  #origin: Origin<T> | undefined;
  /** Whether its children are to be asked for when it is next unfolded. */
  #isDue = false;
  /** How many levels below it `unfoldTo` is to open, once its children have arrived. */
  #levelsToOpen: number | undefined;
  #loading: Promise<void> | undefined;
  #error: unknown;
  // Visible counts are settled on demand: `#below` is the sum of the children's `#counted`, and
  // `#staleChildren` holds those whose count may have changed since.
  #counted = 1;
  #below = 0;
  #stale = false;
  #staleChildren: TreeNode<T>[] | undefined;

  /**
   * Makes a node.
   *
   * @param value What it holds.
   * @param parent The node whose last child it becomes. Without one it is a root.
   */
  constructor(value: T, parent?: TreeNode<T>) {
    if (parent !== undefined) check("parent", parent, NODE);
    this.#value = value;
    this.#changes = parent ? parent.#changes : new Changes();
    Object.defineProperty(this, "value", TreeNode.#VALUE);
    if (parent === undefined) return;
    this.#parent = parent;
    this.#depth = parent.#depth + 1;
    this.#link(parent);
    parent.#below++;
    parent.#invalidate();
  }

  /**
   * Builds a lazy tree whose children arrive later. See {@link TreeNode.load}.
   *
   * @param root The root's value.
   * @param children Gives the children of a value, or a promise of them.
   * @param options `lazy`, and a way to tell leaves.
   * @returns The root node.
   */
  static from<T>(
    root: T,
    children: (value: T) => Iterable<T> | undefined | PromiseLike<Iterable<T> | undefined>,
    options: TreeNodeOptions<T> & { lazy: true },
  ): TreeNode<T>;
  /**
   * Builds a tree from a root and a way to find children.
   *
   * @param root The root's value.
   * @param children Gives the children of a value, or `undefined` for a leaf.
   * @param options With `lazy`, a file system or an endless tree can be browsed.
   * @returns The root node.
   */
  static from<T>(
    root: T,
    children: (value: T) => Iterable<T> | undefined,
    options?: TreeNodeOptions<T>,
  ): TreeNode<T>;
  static from<T>(
    root: T,
    children: (value: T) => unknown,
    options: TreeNodeOptions<T> = {},
  ): TreeNode<T> {
    check("children", children, FUNCTION);
    checkOptions(options, RULES);
    return new TreeNode(root).#growFrom({ ...options, children });
  }

  #growFrom(origin: Origin<T>): this {
    if (!origin.lazy) return this.#addDescendants(origin);
    this.#origin = origin;
    this.#isDue = origin.hasChildren?.(this.#value) ?? true;
    this.#folded = true;
    return this;
  }

  /** Makes these values its children. A child that is among them stays, with all that it has. */
  #adopt(given: unknown): void {
    // Gathered first, so that a failure leaves the node as it was.
    const values = [...given as Iterable<T> ?? []], origin = this.#origin!;
    // Children that were added by hand before the first load stay in front.
    const olds = this.#first ? this.children.filter((child) => child.#origin) : NO_CHILDREN;
    if (olds.length === 0) {
      for (const value of values) this.add(value).#growFrom(origin);
      return;
    }
    const keyOf = (value: T) => origin.nodeKey?.(value) ?? value;
    const keys = values.map(keyOf), byKey = new ValueMap<TreeNode<T>[]>(), gone = new Set(olds);
    for (const old of olds.toReversed()) {
      const key = keyOf(old.#value), alike = byKey.get(key);
      if (alike) alike.push(old);
      else byKey.set(key, [old]);
    }
    values.forEach((value, index) => {
      const kept = byKey.get(keys[index])?.pop();
      if (!kept) return void this.add(value).#growFrom(origin);
      gone.delete(kept);
      kept.#value = value;
      kept.#isDue = kept.#first !== undefined || (origin.hasChildren?.(value) ?? true);
      kept.#unlink(this);
      kept.#link(this);
    });
    for (const old of gone) old.remove();
  }

  #link(parent: TreeNode<T>): void {
    this.#before = parent.#last;
    if (parent.#last) parent.#last.#after = this;
    else parent.#first = this;
    parent.#last = this;
    parent.#childList?.push(this);
  }

  #unlink(parent: TreeNode<T>): void {
    if (this.#before) this.#before.#after = this.#after;
    else parent.#first = this.#after;
    if (this.#after) this.#after.#before = this.#before;
    else parent.#last = this.#before;
    parent.#childList = this.#before = this.#after = undefined;
  }

  #addDescendants(origin: Origin<T>): this {
    const path: T[] = [], ancestors = new Set<T>(), { children } = origin;
    for (const node of this.nodes()) {
      node.#origin = origin;
      while (path.length > node.#depth - this.#depth) ancestors.delete(path.pop()!);
      if (isObject(node.value) && ancestors.has(node.value)) {
        throw new RangeError(
          `Cannot build the tree: ${quote(node.value)} is its own descendant; use { lazy: true }`,
        );
      }
      const given = children(node.value);
      if (isThenable(given)) {
        throw new TypeError(
          "Cannot build the tree: its children are a promise; use { lazy: true }",
        );
      }
      for (const value of given as Iterable<T> ?? NO_CHILDREN) node.add(value);
      if (!node.#first) continue;
      path.push(node.value);
      ancestors.add(node.value);
    }
    return this;
  }

  /** Grows with every change to any node of the tree. A screen that shows one is then drawn again. */
  get revision(): number {
    this.#changes.read();
    return this.#changes.revision;
  }

  /** The node above, or `undefined` for a root. */
  get parent(): TreeNode<T> | undefined {
    return this.#parent;
  }

  /** The nodes above, from the root to its parent. */
  get ancestors(): TreeNode<T>[] {
    const above: TreeNode<T>[] = [];
    for (let node = this.#parent; node; node = node.#parent) above.push(node);
    return above.reverse();
  }

  /** The children in order, folded or not. A lazy node has none until it is first unfolded. */
  get children(): readonly TreeNode<T>[] {
    this.#changes.read();
    if (!this.#first) return NO_CHILDREN;
    if (!this.#childList) {
      this.#childList = [];
      for (let node: TreeNode<T> | undefined = this.#first; node; node = node.#after) {
        this.#childList.push(node);
      }
    }
    return this.#childList;
  }

  /** The last child, found without listing the others. */
  get lastChild(): TreeNode<T> | undefined {
    return this.#last;
  }

  /** Whether there are children, or a lazy node may yet turn out to have some. */
  get hasChildren(): boolean {
    return this.#first !== undefined || this.#isDue;
  }

  /** How many ancestors the node has. */
  get depth(): number {
    return this.#depth;
  }

  /** Whether the node has no parent. */
  get isRoot(): boolean {
    return this.#parent === undefined;
  }

  /** Whether the node hides its descendants. */
  get folded(): boolean {
    return this.#folded;
  }

  set folded(folded: boolean) {
    if (!folded) this.#beginLoading();
    else this.#levelsToOpen = undefined;
    this.#folded = folded;
    this.#invalidate();
  }

  #beginLoading(): void {
    if (!this.#isDue || this.#loading) return;
    this.#error = undefined;
    const origin = this.#origin!, given = origin.children(this.#value);
    origin.isAsync ||= isThenable(given);
    const arrive = (values: unknown) => {
      this.#adopt(values);
      const levels = this.#levelsToOpen;
      this.#isDue = false;
      this.#loading = this.#levelsToOpen = undefined;
      this.#changes.made();
      if (levels !== undefined) this.unfoldTo(levels);
    };
    if (!isThenable(given)) return arrive(given);
    this.#loading = Promise.resolve(given).then(arrive).catch((error) => {
      [this.#loading, this.#error] = [undefined, error ?? new Error("Cannot load the children")];
      this.fold();
      throw error;
    });
    // An unfold has nobody to tell, and leaves the failure in `error`.
    this.#loading.catch(() => {});
    this.#changes.made();
  }

  /** Gets a lazy node's children, without unfolding it. After a failure it tries again. */
  async load(): Promise<void> {
    this.#beginLoading();
    await this.#loading;
  }

  /**
   * Asks again for the children of a node from {@link TreeNode.from}, and for those of the branches
   * below it that have been loaded. A node that is still there stays the same object, with its fold.
   * The old children show until the new arrive, and stay if that fails.
   */
  async reload(): Promise<void> {
    // An answer that is on its way may be from before the change.
    if (this.#loading) await this.#loading.catch(() => {});
    if (!this.#origin) return;
    this.#isDue = this.#first !== undefined || (this.#origin.hasChildren?.(this.#value) ?? true);
    const waits: Promise<void>[] = [], pending: TreeNode<T>[] = [this];
    const loadedBelow = (node: TreeNode<T>) =>
      node.children.filter((child) =>
        child.#isDue && (child.#first || !child.#folded || !child.#origin!.lazy)
      );
    try {
      for (let node; (node = pending.pop());) {
        const parent = node;
        parent.#beginLoading();
        if (!parent.#loading) { for (const child of loadedBelow(parent)) pending.push(child); }
        else {
          waits.push(parent.#loading.then(async () => {
            await Promise.all(loadedBelow(parent).map((child) => child.reload()));
          }));
        }
      }
    } finally {
      await Promise.all(waits);
    }
  }

  /** @ignore For a tree view's search. */
  get [LOADS_AT_ONCE](): boolean {
    return this.#origin?.isAsync === false;
  }

  /** Whether its children are on their way. */
  get loading(): boolean {
    return this.#loading !== undefined;
  }

  /** Why its children did not arrive. The node is then folded, and unfolding tries again. */
  get error(): unknown {
    return this.#error;
  }

  /** Hides the descendants, which keep their own state. Returns the new `folded`. */
  fold(): boolean {
    return this.folded = true;
  }

  /** Shows the children. Returns the new `folded`. */
  unfold(): boolean {
    return this.folded = false;
  }

  /** Folds or unfolds. Returns the new `folded`. */
  toggle(): boolean {
    return this.folded = !this.#folded;
  }

  /** Unfolds every node above, so that no fold hides this one. */
  reveal(): void {
    for (const above of this.ancestors) if (above.#folded) above.unfold();
  }

  /**
   * Shows so many levels below this node, and folds the branches on the last: 1 shows its children.
   * Lazy nodes load, and children that arrive later go on opening.
   */
  unfoldTo(depth: number): void {
    check("depth", depth, LIMIT);
    // The walk does not go below a node that has just been folded.
    for (const node of this.nodes()) {
      const levels = depth - (node.#depth - this.#depth);
      if (node.hasChildren) node.folded = levels === 0;
      if (node.#loading && levels > 0) node.#levelsToOpen = levels;
    }
  }

  /** Adds a last child, and returns it. */
  add(value: T): TreeNode<T> {
    return new TreeNode(value, this);
  }

  /** Takes the node out of its tree. It becomes the root of its own descendants. */
  remove(): void {
    const parent = this.#parent;
    if (!parent) return;
    this.#unlink(parent);
    this.#parent = undefined;
    parent.#below -= this.#counted;
    const lost = this.#depth, changes = new Changes(this.#changes.revision + 1);
    for (const node of this.nodes({ all: true })) {
      node.#depth -= lost;
      node.#changes = changes;
    }
    parent.#invalidate();
  }

  #invalidate(): void {
    // deno-lint-ignore no-this-alias
    for (let node: TreeNode<T> | undefined = this; node && !node.#stale; node = node.#parent) {
      node.#stale = true;
      if (node.#parent) (node.#parent.#staleChildren ??= []).push(node);
    }
    this.#changes.made();
  }

  /** This node and every descendant that no fold hides. */
  get visibleCount(): number {
    this.#changes.read();
    const pending: TreeNode<T>[] = [this];
    while (pending.length > 0) {
      const node = pending.at(-1)!;
      const child = node.#staleChildren?.pop();
      if (child) {
        if (child.#parent === node && child.#stale) pending.push(child);
        continue;
      }
      const count = node.#folded ? 1 : 1 + node.#below;
      if (node.#parent) node.#parent.#below += count - node.#counted;
      node.#counted = count;
      node.#stale = false;
      pending.pop();
    }
    return this.#counted;
  }

  #following(all: boolean, top?: TreeNode<T>): TreeNode<T> | undefined {
    if (this.#first && (all || !this.#folded)) return this.#first;
    // deno-lint-ignore no-this-alias
    for (let node: TreeNode<T> | undefined = this; node && node !== top; node = node.#parent) {
      if (node.#after) return node.#after;
    }
  }

  /** The next visible node, depth first, or `undefined` after the last. */
  next(): TreeNode<T> | undefined {
    return this.#following(false);
  }

  /** The visible node before this one, or `undefined` for the root. */
  previous(): TreeNode<T> | undefined {
    let node = this.#before;
    while (node && node.#last && !node.#folded) node = node.#last;
    return node ?? this.#parent;
  }

  /** This node and its visible descendants, depth first. With `all`, also those under folds. */
  *nodes({ all = false }: { all?: boolean } = {}): Iterable<TreeNode<T>> {
    // deno-lint-ignore no-this-alias
    for (let node: TreeNode<T> | undefined = this; node; node = node.#following(all, this)) {
      yield node;
    }
  }

  /** The values of {@link TreeNode.nodes}. */
  *[Symbol.iterator](): Iterator<T> {
    for (const node of this.nodes()) yield node.value;
  }

  /** @ignore Shows the value, and not its accessors. */
  [Symbol.for("nodejs.util.inspect.custom")](
    _depth: number,
    options: object,
    inspect: (value: unknown, options: object) => string,
  ): string {
    return `TreeNode ${inspect({ value: this.#value }, options)}`;
  }
}
