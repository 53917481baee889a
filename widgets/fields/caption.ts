// The label before a field, and the message below it.
import {
  blank,
  type Block,
  clipBlock,
  currentTheme,
  frame,
  type Measure,
  overlayBlock,
  type Space,
  Text,
} from "../../core/layout.ts";
import { type Painter, rolePainter, words } from "../../core/style.ts";
import { fitLine, sanitize, sanitizeLine, stringWidth } from "../../core/text.ts";
import type { Validation } from "./validation.ts";

/** A drawn field, and the line of it that its label stands on. */
export interface FieldBlock extends Block {
  labelRow?: number;
}

const LABEL_GAP = 2;

/** The columns before a field, for a label of this width. */
export function gutterFor(labelWidth: number): number {
  return labelWidth && labelWidth + LABEL_GAP;
}

/** The member by which a field that draws its own label and message gives them to a form. */
export const OWN_CAPTION: unique symbol = Symbol("caption");

/** A field's label and message. */
export class Caption {
  /** Clean text, if it has a label. */
  label: string | undefined;
  /** A form sets this, so that its fields line up. */
  labelWidth: number | undefined;
  readonly validation: Validation;

  constructor(label: string | undefined, validation: Validation) {
    this.label = label && sanitizeLine(label);
    this.validation = validation;
  }

  get #gutter(): number {
    return gutterFor(this.labelWidth ?? stringWidth(this.label ?? ""));
  }

  #message(paintMessage: Painter): Text | undefined {
    const { message, slow, formCheck } = this.validation;
    if (slow?.isPending || formCheck?.isPending) {
      return new Text(rolePainter("hint")(`${words().checking}${currentTheme().glyphs.ellipsis}`));
    }
    return message === undefined ? undefined : new Text(paintMessage(sanitize(message)));
  }

  /** Adds the label and the message to the widths of the field. */
  widths({ min, max }: Measure): Measure {
    const gutter = this.#gutter;
    return { min: gutter + min, max: gutter + Math.max(max, this.#message(String)?.width ?? 0) };
  }

  /** Draws label, field and message. If the field needs `least` columns, the label shrinks, down to half the width. */
  draw(
    { width, height }: Space,
    least: number,
    paintLabel: Painter,
    paintMessage: Painter,
    drawField: (space: Space, gutter: number) => FieldBlock,
  ): Block {
    const gutter = Math.min(this.#gutter, Math.floor(Math.max(width / 2, width - least)));
    const message = this.#message(paintMessage)?.render({ width: width - gutter }) ?? blank(0, 0);
    const rows = height === undefined ? height : Math.max(1, height - message.lines.length);
    const field = drawField({ width: width - gutter, height: rows }, gutter);
    const used = gutter + Math.max(field.width, message.width), below = field.lines.length;
    let block = overlayBlock(
      frame(field, used, below + message.lines.length, gutter),
      message,
      gutter,
      below,
    );
    if (gutter > 1) {
      const lines = [fitLine(paintLabel(this.label ?? ""), gutter - 1)];
      block = overlayBlock(block, { width: gutter - 1, lines }, 0, field.labelRow ?? 0);
    }
    return clipBlock(block, width, height);
  }
}
