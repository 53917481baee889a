// For testing the kit's parts with no terminal.
import { inContext } from "../../core/layout.ts";
import { parseKey } from "../../terminal/internal.ts";

/** Draws as a frame that is shown does, so that what `whenShown` was given is remembered. */
export function onScreen(draw, view = {}) {
  const commits = view.commits = [], result = inContext(draw, { view });
  for (const commit of commits) commit();
  return result;
}

export const key = parseKey;
export const mouse = (action, x, y, button = "left") => ({ type: "point", action, button, x, y });
