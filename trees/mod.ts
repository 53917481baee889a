/**
 * Trees that fold, and a drawing of them or of any nested value.
 *
 * ```ts
 * import { equal } from "node:assert/strict";
 * import { tree, TreeNode } from "@mullion/term/trees";
 *
 * const manual = new TreeNode("Manual");
 * manual.add("Start").add("Setup").parent!.fold();
 * equal(tree(manual).toString(), "Manual\n└─ + Start");
 * equal(tree({ a: 1 }).toString(), "Object\n└─ a ⇒ 1");
 * ```
 *
 * @module
 */
export { type AnyClass, classTree } from "./class_tree.ts";
export type { TreeGlyphs, TreeGuides } from "../core/style.ts";
export { tree, type TreeOptions, type TreeStyles } from "./tree.ts";
export { TreeNode, type TreeNodeOptions } from "./tree_node.ts";
