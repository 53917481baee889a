/**
 * Panels, stacks, grids and rules: boxes for text and for any other renderable.
 *
 * ```ts
 * import { equal } from "node:assert/strict";
 * import { hstack, panel } from "@mullion/term/panels";
 *
 * const pair = hstack([panel("one"), panel("two")], { gap: 1 });
 * equal(pair.toString().split("\n")[1], "│ one │ │ two │");
 * ```
 *
 * @module
 */
export { grid, type GridOptions } from "./grid.ts";
export { hstack, type HStackOptions } from "./hstack.ts";
export { type Padding, panel, type PanelOptions } from "./panel.ts";
export { rule, type RuleOptions, spacer, verticalRule, type VerticalRuleOptions } from "./rule.ts";
export { vstack, type VStackOptions } from "./vstack.ts";
