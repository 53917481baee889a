// Finding room for the component that has the focus, when a small layout leaves it none.
import {
  type Block,
  type Region,
  type Renderable,
  sized,
  type Space,
  viewOf,
} from "../../core/layout.ts";
import { clamp } from "../../core/numbers.ts";

/** Content is laid out at most so many rows and columns larger than its space. */
const MOST_ADDED = { height: 100, width: 300 };
/** A column alone shows nothing, so it gets this many more. */
const READABLE_WIDTH = 11;

/** Where a component lies in a block. */
export function regionIn({ regions }: Block, one: Renderable | undefined): Region | undefined {
  return regions?.find(({ target }) => target === one);
}

/** What needs room for the focus to show: the outermost part that scrolls over it, or else itself. */
function holderIn(block: Block, focused: Renderable | undefined): Region | undefined {
  return block.regions?.find((region) => viewOf(region)?.scrollsFocus) ?? regionIn(block, focused);
}

/**
 * If `block` has left the focus no row or no column, draws again in the least space that gives it
 * some. The result may be larger than `space`.
 */
export function withRoomFor(
  focused: Renderable | undefined,
  block: Block,
  space: Space,
  draw: (space: Space) => Block,
): Block {
  for (const side of ["height", "width"] as const) {
    const length = space[side], isStarved = (one: Block) => holderIn(one, focused)?.[side] === 0;
    if (!length || length === Infinity || !isStarved(block)) continue;
    const larger = (added: number) => ({ ...space, [side]: length + added });
    let tooFew = 0, enough = MOST_ADDED[side];
    if (isStarved(draw(larger(enough)))) continue;
    while (enough - tooFew > 1) {
      const middle = (tooFew + enough) >> 1;
      if (isStarved(draw(larger(middle)))) tooFew = middle;
      else enough = middle;
    }
    space = larger(side === "width" ? enough + READABLE_WIDTH : enough);
    block = { ...draw(space), hiddenLines: 0 };
  }
  return block;
}

/** The part of a block, of a given size, that lies nearest its corner and has the focus in it. */
export function cropToFocus(
  focused: Renderable | undefined,
  block: Block,
  width: number,
  height: number,
): Block {
  const region = holderIn(block, focused);
  if (!region) return block;
  const left = clamp(region.x + region.width - width, 0, region.x);
  const top = clamp(region.y + region.height - height, 0, region.y);
  return sized(block, width, height, -left, -top);
}
