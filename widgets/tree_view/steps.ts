// Depth-first order, for the rows that show and for all that a search looks at.
import type { Sequence } from "../../kit/internal.ts";
import type { ChildList } from "./child_list.ts";
import type { SearchReach } from "./search_reach.ts";
import type { ValueNode } from "./value_node.ts";

function depthFirst(
  root: ValueNode,
  listOf: (node: ValueNode) => ChildList | undefined,
  childAt: (node: ValueNode, index: number) => ValueNode | undefined,
): Sequence<ValueNode> {
  const lastUnder = (node: ValueNode) => {
    for (let list, last; (list = listOf(node)) && (last = childAt(node, list.length - 1));) {
      node = last;
    }
    return node;
  };
  return {
    first: () => root,
    last: () => lastUnder(root),
    next(node) {
      let next = listOf(node) && childAt(node, 0);
      for (; !next && node.parent; node = node.parent) next = childAt(node.parent, node.index + 1);
      return next;
    },
    previous({ parent, index }) {
      const before = parent && childAt(parent, index - 1);
      return before ? lastUnder(before) : parent;
    },
  };
}

/** The nodes that no fold hides. */
export function shownNodes(root: ValueNode): Sequence<ValueNode> {
  return depthFirst(root, (node) => node.shownList, (node, index) => node.childAt(index));
}

/** Every node that needs no load, under folds too. None of them is kept. */
export function allNodes(root: ValueNode): Sequence<ValueNode> {
  return depthFirst(root, (node) => node.listAtHand, (node, index) => node.glimpse(index));
}

/** The same for a search, which also loads what comes at once, and ends in a tree that does not. */
export function searchedNodes(root: ValueNode, reach: SearchReach): Sequence<ValueNode> {
  return depthFirst(
    root,
    (node) => reach.listOf(node),
    (node, index) => reach.childOf(node, index),
  );
}
