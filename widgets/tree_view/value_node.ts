// One row of a tree view. It reads its value when asked, and makes its children one at a time.
import { words } from "../../core/style.ts";
import { type Child, isInstance, Mark, type NodeText, TreeNode } from "../../trees/internal.ts";
import { ChildList, type ChildSource } from "./child_list.ts";
import { type TreeReader, unwrapped } from "./reader.ts";

/** A tree may have no bottom, so nothing lies deeper than this. */
const MAX_LEVELS = 200_000;
const CIRCULAR: NodeText = {
  get content() {
    return `[${words().circular}]`;
  },
  kind: "mark",
};

/** A value in its place. It stays the same object in new data, for as long as its key is there. */
export class ValueNode {
  readonly parent: ValueNode | undefined;
  readonly depth: number;
  child: Child;
  /** Its place among its siblings. */
  index: number;
  /** Why its children did not come. */
  failure: { error: unknown } | undefined;
  /** The children that have had rows below them. */
  expanded: Set<ValueNode> | undefined;
  readonly #reader: TreeReader;
  #text: NodeText | undefined;
  /** While new children are on their way, it is the old ones. */
  #list: ChildList | undefined;
  #isListed = false;
  #loading: Promise<unknown> | undefined;
  #made: Map<number, ValueNode> | undefined;
  #choice: { isOpen: boolean; since: object } | undefined;

  constructor(reader: TreeReader, child: Child, parent?: ValueNode, index = 0) {
    this.#reader = reader;
    this.child = child;
    this.parent = parent;
    this.index = index;
    this.depth = parent ? parent.depth + 1 : 0;
  }

  /** The value as the data has it. */
  get given(): unknown {
    return this.child.value;
  }

  get value(): unknown {
    return unwrapped(this.given);
  }

  /** The nodes from below the root down to this one. */
  get trail(): ValueNode[] {
    const trail: ValueNode[] = [];
    // deno-lint-ignore no-this-alias
    for (let node: ValueNode = this; node.parent; node = node.parent) trail.push(node);
    return trail.reverse();
  }

  get text(): NodeText {
    if (this.#text) return this.#text;
    const { given, parent } = this, reader = this.#reader;
    if (typeof given === "object" && isInstance(given, TreeNode)) {
      if (!isInstance(parent?.given, TreeNode) && !reader.watched.has(given)) {
        reader.watched.set(given, given.revision);
      }
    }
    return this.#text = parent && reader.lineage.holds(parent, given)
      ? CIRCULAR
      : reader.textOf(given);
  }

  get isLoading(): boolean {
    return this.#loading !== undefined;
  }

  get #isAsked(): boolean {
    return this.text !== CIRCULAR && this.#reader.isAsked(this.given);
  }

  /** Whether it has children, or may turn out to. */
  get isBranch(): boolean {
    if (!this.#isAsked) return this.text.children !== undefined;
    const known = this.#isListed ? undefined : this.#reader.mayHaveChildren(this.given);
    return known ??
      (this.list?.at(0) !== undefined || this.isLoading || this.failure !== undefined);
  }

  get isOpen(): boolean {
    const { opening } = this.#reader, choice = this.#choice;
    const isWanted = choice?.since === opening ? choice.isOpen : this.depth < opening.depth;
    return isWanted && this.isBranch && !this.failure;
  }

  /** Opening a branch that has failed tries again. */
  set isOpen(isOpen: boolean) {
    if (isOpen && this.failure) {
      this.failure = undefined;
      this.#ask(true);
    }
    this.#choice = { isOpen, since: this.#reader.opening };
    this.#reader.revision++;
  }

  /** Takes the value that it has in new data. Its children follow when they are next asked for. */
  renew(child: Child, index: number): void {
    [this.child, this.index, this.#isListed] = [child, index, false];
    this.#text = this.#loading = this.failure = undefined;
  }

  /** Its children, which this asks for if it has not yet. */
  get list(): ChildList | undefined {
    return this.#isListed ? this.#list : this.#ask(false);
  }

  #ask(isRetry: boolean): ChildList | undefined {
    this.#isListed = true;
    if (!this.#isAsked) return this.#take(this.text);
    let source: ChildSource | Promise<ChildSource> = {};
    try {
      const reader = this.#reader;
      if (reader.mayHaveChildren(this.given) !== false) source = reader.ask(this.given, isRetry);
    } catch (error) {
      this.failure = { error };
    }
    if (!(source instanceof Promise)) return this.#take(source);
    // An answer about data that has since been replaced is dropped.
    const settle = (work: () => void) => {
      if (this.#loading !== loading) return;
      this.#loading = undefined;
      try {
        work();
      } catch (error) {
        this.failure = { error };
      }
      this.#reader.revision++;
      this.#reader.arrived();
    };
    const loading: Promise<void> = this.#loading = source.then(
      (source) => settle(() => this.#take(source)),
      (error) => settle(() => this.failure = { error }),
    );
    return this.#list;
  }

  /** Its children, unless asking for them would start a load. */
  get listAtHand(): ChildList | undefined {
    return !this.#isListed && this.#isAsked && this.#reader.wouldLoad(this.given)
      ? this.#list
      : this.list;
  }

  #take(source: ChildSource): ChildList | undefined {
    const { maxDepth = Infinity, maxChildren = Infinity } = this.#reader.options;
    const limit = this.depth >= Math.min(maxDepth, MAX_LEVELS) ? 0 : maxChildren;
    const list = source.children || source.childAt ? new ChildList(source, limit) : undefined;
    const olds = this.#made && [...this.#made.values()];
    if (olds) {
      const indices = list ? this.#reader.relocate(olds, list) : [];
      this.#made = new Map();
      olds.forEach((node, at) => {
        const index = indices[at];
        if (index === undefined) return void this.expanded?.delete(node);
        node.renew(list!.at(index)!, index);
        this.#made!.set(index, node);
      });
    }
    this.#list?.close();
    return this.#list = list;
  }

  /** A child as a row, which it keeps. */
  childAt(index: number): ValueNode | undefined {
    const node = this.list && this.glimpse(index);
    if (!node || this.#made?.has(index)) return node;
    (this.#made ??= new Map()).set(index, node);
    return node;
  }

  /** A child for a passing look, as a search takes. It keeps nothing, and loads nothing. */
  glimpse(index: number): ValueNode | undefined {
    const list = this.listAtHand,
      made = this.#made?.get(index),
      child = made ? undefined : list?.at(index);
    return made ?? (child && new ValueNode(this.#reader, child, this, index));
  }

  /** Whether a node that it once had is still its child. */
  has(node: ValueNode): boolean {
    return this.listAtHand !== undefined && this.#made?.get(node.index) === node;
  }

  /** Its children, if it is open and so shows them. */
  get shownList(): ChildList | undefined {
    const list = this.isOpen ? this.list : undefined;
    if (list && this.parent && !this.parent.expanded?.has(this)) {
      (this.parent.expanded ??= new Set()).add(this);
      this.#reader.revision++;
    }
    return list;
  }

  /** Whether it is a note such as `[Getter]`, which stands for no value. */
  get isNote(): boolean {
    return isInstance(this.given, Mark);
  }
}
