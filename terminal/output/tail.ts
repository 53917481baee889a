// Keeps the end of content that is taller than its space.
import {
  type Content,
  measureChild,
  placeRegions,
  type Renderable,
  renderChild,
  toRenderable,
} from "../../core/layout.ts";

/** Draws the content whole, and shows as many of its last lines as there are rows. */
export function tailOf(content: Content): Renderable {
  const child = toRenderable(content);
  return {
    measure: () => measureChild(child),
    render({ width, height = Infinity }) {
      const block = renderChild(child, { width });
      const above = Math.max(0, block.lines.length - height), lines = block.lines.slice(above);
      const area = { x: 0, y: 0, width: block.width, height: lines.length };
      return { width: block.width, lines, regions: placeRegions(block, area, 0, -above) };
    },
  };
}
