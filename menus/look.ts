// A menu's glyphs and styles, ready to draw.
import { type Rule, sameRule, shape, STRING, withDefaults } from "../core/check.ts";
import { currentTheme } from "../core/layout.ts";
import { largest } from "../core/numbers.ts";
import { CHARSETS, type Painter, painters, type Parts, stylesRule } from "../core/style.ts";
import { sanitizeLine, spaces, stringWidth } from "../core/text.ts";
import type { MenuGlyphs, MenuOptions, MenuStyles } from "./options.ts";

type Glyph = keyof MenuGlyphs | "noCursor" | "noMark" | "unfolded";

/** Glyphs that take turns in one place, and so are padded to one width. */
const GROUPS: Glyph[][] = [
  ["cursor", "restingCursor", "noCursor"],
  ["up", "down", "upDown", "noMark"],
  ["checked", "unchecked", "partial"],
  ["folded", "unfolded"],
];

const PARTS: Parts<keyof MenuStyles> = {
  header: ["title"],
  cursor: ["accent"],
  active: ["active"],
  inactive: [],
  disabled: ["hint"],
  hint: ["hint"],
  match: ["match"],
  checked: ["success"],
  message: ["error"],
};

/** Accepts {@link MenuGlyphs}. */
export const GLYPHS: Rule = shape(
  sameRule(STRING, GROUPS.flat().filter((name) => name in CHARSETS.ascii)),
);
/** Accepts {@link MenuStyles}. */
export const MENU_STYLES: Rule = stylesRule(PARTS);

/** What a menu draws with. */
export interface Look {
  glyphs: Record<Glyph, string>;
  paint: Record<keyof MenuStyles, Painter>;
  ascii: boolean;
}

/** Completes a menu's glyphs and styles from the theme in force. */
export function lookOf(options: Pick<MenuOptions<never>, "charset" | "glyphs" | "styles">): Look {
  const { charset } = options, theme = currentTheme();
  const base = charset ? CHARSETS[charset] : theme.glyphs;
  const given: Partial<Look["glyphs"]> = withDefaults(base, options.glyphs);
  const glyphs = GROUPS.flatMap((names) => {
    const clean = names.map((name) => sanitizeLine(given[name] ?? ""));
    const width = largest(clean, (glyph) => stringWidth(glyph));
    return clean.map((glyph, index) => [names[index], glyph + spaces(width - stringWidth(glyph))]);
  });
  return {
    glyphs: Object.fromEntries(glyphs),
    paint: painters(PARTS, options.styles),
    ascii: charset ? charset === "ascii" : theme.ascii,
  };
}
