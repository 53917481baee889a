// Gives the nodes of a new tree the folds and ticks of those that they replace.
import type { Identity, Tick } from "../kit/internal.ts";
import type { TreeNode } from "../trees/internal.ts";
import type { TreeTicks } from "./tree_ticks.ts";

/** A node of an earlier tree, with that tree's ticks. */
interface Forerunner<T> {
  node: TreeNode<T>;
  ticks: TreeTicks<T> | undefined;
}

/** What a node's children take over once they are there, and the tick that it shows until then. */
interface Waiting<T> extends Forerunner<T> {
  shown: Tick | undefined;
}

/** One change of root. It lasts until every lazy branch that has something to take over is loaded. */
export class TreeHandover<T> {
  readonly #identity: Identity<TreeNode<T>>;
  readonly #ticks: TreeTicks<T> | undefined;
  readonly #waiting = new Map<TreeNode<T>, Waiting<T>>();
  /** What the handovers before this one never got to give. */
  #unfinished = new WeakMap<TreeNode<T>, Forerunner<T>>();

  /** `ticks` are those of the new tree. */
  constructor(identity: Identity<TreeNode<T>>, ticks: TreeTicks<T> | undefined) {
    this.#identity = identity;
    this.#ticks = ticks;
  }

  /** Whether children that have something to take over are on their way. */
  get isLoading(): boolean {
    return this.#waiting.keys().some((node) => node.loading);
  }

  /** Hands over all that the new tree has nodes for. */
  begin(root: TreeNode<T>, old: Forerunner<T>, earlier: TreeHandover<T> | undefined): void {
    if (earlier) {
      this.#unfinished = earlier.#unfinished;
      for (const [node, from] of earlier.#waiting) {
        this.#unfinished.set(node, earlier.#due(node, from));
      }
    }
    this.#handDown([[root, old]]);
  }

  /** Goes on below the nodes whose children have arrived. */
  resume(): void {
    for (const [node, from] of [...this.#waiting]) {
      if (!node.lastChild) continue;
      this.#waiting.delete(node);
      this.#handDown(this.#pairChildren(node, this.#due(node, from)));
    }
  }

  /** A tick that the user has changed meanwhile beats the old ones below it. */
  #due(node: TreeNode<T>, from: Waiting<T>): Forerunner<T> {
    return {
      node: from.node,
      ticks: this.#ticks?.of(node) === from.shown ? from.ticks : undefined,
    };
  }

  #pairChildren(
    node: TreeNode<T>,
    { node: old, ticks }: Forerunner<T>,
  ): [TreeNode<T>, Forerunner<T>][] {
    // A child that is new was never ticked, whatever its siblings were.
    if (ticks && this.#ticks?.of(node) === "checked") this.#ticks.set(node, false);
    const { children } = node, olds = old.children;
    return this.#identity.pair(olds, children).flatMap((at, index) =>
      at === undefined ? [] : [[children[index], { node: olds[at], ticks }]]
    );
  }

  #handDown(pending: [TreeNode<T>, Forerunner<T>][]): void {
    for (let pair; (pair = pending.pop());) {
      const [node, old] = pair, from = this.#unfinished.get(old.node) ?? old;
      const tick = (from.ticks ? from.ticks.of(from.node) : old.ticks?.of(old.node)) ?? "unchecked";
      const hadChildren = from.node.lastChild !== undefined;
      try {
        if (old.node.hasChildren && node.folded !== old.node.folded) node.folded = old.node.folded;
      } catch {
        // It stays folded, and says why when the user unfolds it.
      }
      // Ticks under a fold are part of the answer. A failure is left in the node's `error`.
      if (hadChildren && tick !== "unchecked") node.load().catch(() => {});
      if (hadChildren && node.lastChild && from.ticks) {
        for (const child of this.#pairChildren(node, from)) pending.push(child);
        continue;
      }
      if (tick === "checked") this.#ticks?.set(node, true);
      if (!hadChildren || !node.hasChildren) continue;
      if (!node.lastChild) this.#waiting.set(node, { ...from, shown: this.#ticks?.of(node) });
      else for (const child of this.#pairChildren(node, from)) pending.push(child);
    }
  }
}
