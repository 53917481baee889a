// What other folders may use of panels/.
export { hstack } from "./hstack.ts";
export { panel, PANEL_RULES, type PanelOptions } from "./panel.ts";
export { joinWithGap } from "./row.ts";
export { TITLE_MARGIN } from "../core/style.ts";
export { growthOf, vstack } from "./vstack.ts";
