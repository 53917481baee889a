import { arrayOf, check, checkOptions, FUNCTION, ITERABLE } from "../core/check.ts";
import type { Printable } from "../core/layout.ts";
import { words } from "../core/style.ts";
import { tree, TREE_RULES, type TreeOptions } from "./tree.ts";
import { TreeNode } from "./tree_node.ts";

/** Any class, abstract or not. */
export type AnyClass = abstract new (...parameters: never[]) => unknown;

/**
 * Draws the inheritance hierarchy of classes, with every ancestor up to `Object`.
 *
 * @param classes The classes to place.
 * @param options As for `tree`; `label` is given each class.
 * @returns A renderable.
 */
export function classTree(
  classes: Iterable<AnyClass>,
  options: Omit<TreeOptions<AnyClass>, "children"> = {},
): Printable {
  check("classes", classes, ITERABLE);
  const list = [...classes];
  check("classes", list, arrayOf(FUNCTION));
  const { children: _, ...rules } = TREE_RULES;
  checkOptions(options, rules);
  const root = new TreeNode<AnyClass>(Object);
  const nodes = new Map<AnyClass, TreeNode<AnyClass>>([[Object, root]]);
  for (const start of list) {
    const unplaced: AnyClass[] = [];
    let current = start;
    while (!nodes.has(current)) {
      unplaced.push(current);
      const parent = Object.getPrototypeOf(current);
      current = typeof parent === "function" && parent !== Function.prototype ? parent : Object;
    }
    let node = nodes.get(current)!;
    for (const descendant of unplaced.reverse()) nodes.set(descendant, node = node.add(descendant));
  }
  const label = options.label ?? ((value: AnyClass) => value.name || `(${words().anonymous})`);
  return tree(root, { ...options, label });
}
