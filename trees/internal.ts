// What other folders may use of trees/.
export {
  type Child,
  isInstance,
  labelOf,
  Mark,
  type NodeText,
  readValue,
  unkeyed,
} from "./branches.ts";
export { TREE_PARTS } from "./drawing.ts";
export { TREE_RULES, type TreeOptions, type TreeStyles } from "./tree.ts";
export { LOADS_AT_ONCE, TreeNode } from "./tree_node.ts";
