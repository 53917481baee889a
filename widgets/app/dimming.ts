// The look of what lies behind a dialog.
import { type Block, currentTheme } from "../../core/layout.ts";
import { painter } from "../../core/style.ts";
import { Attribute, eachRun, mapPens, type Pen, PLAIN } from "../../core/text.ts";

/** A block in the theme's `behindDialog`. */
export function dimmed(block: Block): Block {
  const { restingBar, behindDialog } = currentTheme().styles, paint = painter(behindDialog);
  let barGround = "";
  eachRun(painter(restingBar)(" "), (_, { bg }) => void (barGround ||= bg));
  const toned = (original: Pen) => {
    const pen = original.over(PLAIN);
    // A terminal that is told both bold and dim may show only the first.
    pen.attributes &= ~Attribute.bold;
    // Only text is dimmed, so it would be lost on the bar's grey. The cursor's mark stays.
    if (barGround && pen.bg === barGround) pen.fg = pen.bg = "";
    return pen;
  };
  return { ...block, lines: block.lines.map((line) => paint(mapPens(line, toned))) };
}
