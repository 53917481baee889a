// The line of a question in which text is typed.
import { type Block, joinBlocks, linesBlock, type Renderable, type Space } from "../core/layout.ts";
import { inCharset, rolePainter } from "../core/style.ts";
import { fitLine, sanitizeLine, spaces } from "../core/text.ts";
import type { FilterLine } from "../kit/internal.ts";
import { INDENT } from "./look.ts";

const NATURAL_WIDTH = 60;

/** A field behind the mark that says where to type. */
export function drawTyped(
  field: Pick<Renderable, "render">,
  { width, height }: Space,
  margin = 0,
): Block {
  const lead = `${spaces(INDENT)}${rolePainter("accent")(inCharset("›", ">"))} `,
    mark = linesBlock([lead], width >> 1);
  const block = field.render({
    width: Math.max(
      0,
      Math.min(width, width < Infinity ? width : NATURAL_WIDTH) - mark.width - margin,
    ),
    height,
  });
  return {
    ...joinBlocks([mark, block]),
    caret: block.caret && { x: block.caret.x + mark.width, y: block.caret.y },
  };
}

/** A filter as such a field, as wide as the room that it is given. */
export function filterField(filter: FilterLine, placeholder = ""): Pick<Renderable, "render"> {
  return {
    render({ width }) {
      const { line, column } = filter.draw(width, "");
      const text = fitLine(line || rolePainter("hint")(sanitizeLine(placeholder)), width);
      return { width, lines: [text], caret: { x: column, y: 0 } };
    },
  };
}
