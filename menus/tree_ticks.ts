// The tick boxes of a tree. Only differences are stored, so ticking a million nodes is one entry.
import { oncePerPass } from "../core/layout.ts";
import type { Tick, Ticks } from "../kit/internal.ts";
import type { TreeNode } from "../trees/internal.ts";

/** Which nodes are ticked. A child that loads later takes its parent's tick. */
export class TreeTicks<T> implements Ticks<TreeNode<T>> {
  /** Nodes whose tick is the opposite of the one handed down to them. */
  readonly #flipped = new Set<TreeNode<T>>();
  /** For each partly ticked node, its children that are flipped or partly ticked. */
  readonly #exceptions = new Map<TreeNode<T>, Set<TreeNode<T>>>();
  /** The list of children that each of those was last settled with. Removing one makes a new list. */
  readonly #settledWith = new WeakMap<TreeNode<T>, readonly TreeNode<T>[]>();
  readonly #root: TreeNode<T>;

  constructor(root: TreeNode<T>) {
    this.#root = root;
  }

  #parentOf(node: TreeNode<T>): TreeNode<T> | undefined {
    return node === this.#root ? undefined : node.parent;
  }

  #handedDown(node: TreeNode<T>): boolean {
    let ticked = false;
    if (this.#flipped.size === 0) return ticked;
    for (let at: TreeNode<T> | undefined = node; at; at = this.#parentOf(at)) {
      if (this.#flipped.has(at)) ticked = !ticked;
    }
    return ticked;
  }

  #flip(node: TreeNode<T>): void {
    if (!this.#flipped.delete(node)) this.#flipped.add(node);
  }

  /** A node's box. */
  of(node: TreeNode<T>): Tick {
    oncePerPass(this, "settled", () => this.#followRemovals());
    return this.#exceptions.has(node)
      ? "partial"
      : this.#handedDown(node)
      ? "checked"
      : "unchecked";
  }

  /** Ticks or clears a node with all its descendants. */
  set(node: TreeNode<T>, ticked: boolean): void {
    this.#forgetBelow(node);
    if (this.#handedDown(node) !== ticked) this.#flip(node);
    this.#settleAbove(node);
  }

  #settleAbove(node: TreeNode<T>): void {
    for (let child = node, parent; (parent = this.#parentOf(child)); child = parent) {
      const exceptions = this.#exceptions.get(parent) ?? new Set();
      if (this.#flipped.has(child) || this.#exceptions.has(child)) exceptions.add(child);
      else exceptions.delete(child);
      this.#exceptions.set(parent, exceptions);
      this.#settle(parent, exceptions);
    }
  }

  /** Makes a node whole if its children agree. */
  #settle(parent: TreeNode<T>, exceptions: Set<TreeNode<T>>): void {
    const { children } = parent;
    const isWhole = (one: TreeNode<T>) => exceptions.has(one) && !this.#exceptions.has(one);
    const allFlipped = exceptions.size >= children.length && children.every(isWhole);
    if (allFlipped && exceptions.size > 0) this.#flip(parent);
    if (allFlipped || exceptions.size === 0) this.#forgetBelow(parent);
    this.#settledWith.set(parent, children);
  }

  #followRemovals(): void {
    for (const [parent, exceptions] of this.#exceptions) {
      if (this.#settledWith.get(parent) === parent.children) continue;
      for (const child of exceptions) {
        if (child.parent === parent) continue;
        exceptions.delete(child);
        this.#flipped.delete(child);
        this.#forgetBelow(child);
      }
      this.#settle(parent, exceptions);
      this.#settleAbove(parent);
    }
  }

  #forgetBelow(top: TreeNode<T>): void {
    for (const pending = [top]; pending.length > 0;) {
      const node = pending.pop()!;
      for (const child of this.#exceptions.get(node) ?? []) {
        this.#flipped.delete(child);
        pending.push(child);
      }
      this.#exceptions.delete(node);
    }
  }

  /** Every wholly ticked node, depth first, folded away or not. */
  *ticked(): Iterable<TreeNode<T>> {
    this.#followRemovals();
    if (this.#flipped.size === 0) return;
    const byDepth: boolean[] = [];
    for (const node of this.#root.nodes({ all: true })) {
      const ticked = byDepth[node.depth] =
        (byDepth[node.depth - 1] ?? false) !== this.#flipped.has(node);
      if (ticked && !this.#exceptions.has(node)) yield node;
    }
  }
}
