// The options of widgets that have a border or a size.
import { checkArea, type Rules } from "../core/check.ts";
import { BORDER_RULES, type BorderOptions } from "../kit/internal.ts";
import { WIDGET_RULES, type WidgetOptions } from "./widget.ts";

/** The options of a widget that has a border. */
export interface BoxOptions extends WidgetOptions, BorderOptions {
  /** Defaults to the theme's, or `"rounded"`. It turns heavy while the focus is inside. `"none"` takes no room. */
  border?: BorderOptions["border"];
  /** Where the title stands in the top edge. */
  titleAlign?: BorderOptions["titleAlign"];
}

/** The rules of {@link BoxOptions}. */
export const BOX_RULES: Rules<BoxOptions> = { ...WIDGET_RULES, ...BORDER_RULES };

/** The options of a widget that takes the room it is offered, unless it is given a size. */
export interface SizeOptions {
  /** Columns, with the border. Defaults to what is offered. */
  width?: number;
  /** Rows, with the border. Defaults to what is offered. */
  height?: number;
}

/** Such a widget grows in each direction in which it has no size. */
export function growthFor({ width, height }: SizeOptions): { width: boolean; height: boolean } {
  checkArea(width, height);
  return { width: width === undefined, height: height === undefined };
}
