// What stands around the one line of a button, an input or a combo box.
import { oneOf, type Rule } from "../core/check.ts";
import type { Point, Space } from "../core/layout.ts";
import { Box } from "../kit/internal.ts";
import type { FieldBlock } from "./fields/caption.ts";
import type { Paints } from "./widget.ts";

/** How a button or a field is drawn: bare, in `[ ]`, or in a box of three rows. */
export type Variant = "plain" | "bracketed" | "boxed";

/** Accepts a {@link Variant}. */
export const VARIANT: Rule = oneOf("plain", "bracketed", "boxed");

/** A variant in a space. Where it does not fit, the next plainer one is drawn. */
export class Shell {
  /** Where the line begins. */
  readonly inset: Point;
  readonly #box: Box | undefined;

  constructor(variant: Variant = "bracketed", space: Space = { width: Infinity }) {
    const box = variant === "boxed" ? new Box({}, space) : undefined;
    this.#box = box?.inset.y ? box : undefined;
    this.inset = this.#box?.inset ?? { x: variant !== "plain" && space.width >= 4 ? 1 : 0, y: 0 };
  }

  /** The columns that it takes. */
  get margin(): number {
    return 2 * this.inset.x;
  }

  /** Draws it around a line that is `width` wide, and has its caret in a column. */
  draw(line: string, width: number, paint: Paints, focused: boolean, column?: number): FieldBlock {
    const caret = column === undefined ? undefined : { x: column + this.inset.x, y: this.inset.y };
    if (this.#box) {
      return {
        ...this.#box.draw({ width, lines: [line] }, paint, { focused }),
        caret,
        labelRow: 1,
      };
    }
    const stroke = focused ? paint.focus : paint.border;
    const enclosed = this.inset.x > 0 ? stroke("[") + line + stroke("]") : line;
    return { width: width + this.margin, lines: [enclosed], caret };
  }
}
