// A menu's glyphs and styles, ready to draw.
import { type Rule, sameRule, shape, STRING, withDefaults } from "../core/check.ts";
import { currentTheme } from "../core/layout.ts";
import { largest } from "../core/numbers.ts";
import {
  CHARSETS,
  type Painter,
  painters,
  type Parts,
  type Style,
  styled,
  stylesRule,
} from "../core/style.ts";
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
  /** Whether rows have the look of a pane in an app. */
  inPane: boolean;
  /** There, the user's own style for the cursor's bar. */
  barStyle: Style | undefined;
}

/** A style for the cursor's row as one for its bar, which needs a colour behind the text. */
function asBar(style: Style | undefined): Style | undefined {
  if (typeof style === "function") return (text) => styled(style(text), { inverse: true });
  return style && style.bg === undefined ? { ...style, inverse: true } : style;
}

/** Completes a menu's glyphs and styles from the theme in force. */
export function lookOf(
  options: Pick<MenuOptions<never>, "charset" | "glyphs" | "styles">,
  inPane: boolean,
): Look {
  const { charset } = options, theme = currentTheme();
  const base = charset ? CHARSETS[charset] : theme.glyphs;
  const branches = inPane && { folded: base.closedBranch, unfolded: base.openBranch };
  const given: Partial<Look["glyphs"]> = withDefaults({ ...base, ...branches }, options.glyphs);
  const glyphs = GROUPS.flatMap((names) => {
    const clean = names.map((name) => sanitizeLine(given[name] ?? ""));
    const width = largest(clean, (glyph) => stringWidth(glyph));
    return clean.map((glyph, index) => [names[index], glyph + spaces(width - stringWidth(glyph))]);
  });
  return {
    glyphs: Object.fromEntries(glyphs),
    paint: painters(PARTS, options.styles),
    ascii: charset ? charset === "ascii" : theme.ascii,
    inPane,
    barStyle: asBar(options.styles?.active),
  };
}
