// What other folders may use of trees/.
export type { TreeNode } from "./tree_node.ts";
