// What other folders may use of panels/.
export { hstack } from "./hstack.ts";
export {
  type Padding,
  panel,
  PANEL_RULES,
  type PanelOptions,
  type Sides,
  sidesOf,
  squeeze,
} from "./panel.ts";
export { TITLE_MARGIN } from "../core/style.ts";
export { growthOf, vstack } from "./vstack.ts";
