import { either, oneOf, type Rule, sameRule, shape, STRING, withDefaults } from "../check.ts";
import { currentTheme } from "../layout/context.ts";
import { sanitizeLine } from "../text/sanitize.ts";
import { spaces, stringWidth } from "../text/width.ts";

/** Guides of your own. Each is padded to the widest; one that is left out is the standard one. */
export interface TreeGlyphs {
  /** Before a child that has a sibling below: `├─`. */
  branch?: string;
  /** Before the last child: `└─`. */
  last?: string;
  /** Beside the descendants of a child that is not the last: `│`. */
  vertical?: string;
  /** Between a key and its value: `⇒`. */
  separator?: string;
}

/** The lines of a tree, by name or by their glyphs. */
export type TreeGuides = "standard" | "rounded" | "bold" | "ascii" | TreeGlyphs;

const STANDARD = { branch: "├─", last: "└─", vertical: "│", separator: "⇒" };
const NAMED: Record<string, TreeGlyphs> = {
  standard: STANDARD,
  rounded: { last: "╰─" },
  bold: { branch: "┣━", last: "┗━", vertical: "┃" },
  ascii: { branch: "+--", last: "`--", vertical: "|", separator: "=>" },
};

/** Accepts {@link TreeGuides}. */
export const GUIDES: Rule = either(
  oneOf(...Object.keys(NAMED)),
  shape(sameRule(STRING, Object.keys(STANDARD))),
);

/** Guides ready to draw: all but the separator are `width` columns, their space included. */
export interface Guides extends Required<TreeGlyphs> {
  blank: string;
  width: number;
}

function themeGuides(): TreeGuides {
  const border = currentTheme().border("square");
  if (currentTheme().ascii || `${border}`.startsWith("ascii")) return "ascii";
  return border === "heavy" ? "bold" : border === "rounded" ? border : "standard";
}

/** Looks up or completes guides. */
export function resolveGuides(guides: TreeGuides = themeGuides()): Guides {
  const glyphs = withDefaults(STANDARD, typeof guides === "string" ? NAMED[guides] : guides);
  const lines = [glyphs.branch, glyphs.last, glyphs.vertical].map((g) => sanitizeLine(g).trimEnd());
  const width = Math.max(...lines.map((line) => stringWidth(line))) + 1;
  const [branch, last, vertical] = lines.map((line) => line + spaces(width - stringWidth(line)));
  const separator = ` ${sanitizeLine(glyphs.separator).trim()} `;
  return { branch, last, vertical, separator, blank: spaces(width), width };
}
