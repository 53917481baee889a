// A menu's glyphs and styles, ready to draw.
import { type Rule, sameRule, shape, STRING, withDefaults } from "../core/check.ts";
import { largest } from "../core/numbers.ts";
import { type Painter, painters, stylesRule } from "../core/style.ts";
import { sanitizeLine, spaces, stringWidth } from "../core/text.ts";
import type { MenuGlyphs, MenuOptions, MenuStyles } from "./options.ts";

type Glyph = keyof MenuGlyphs | "noCursor" | "noMark" | "unfolded";

// deno-fmt-ignore
const CHARSETS: Record<"unicode" | "ascii", Required<MenuGlyphs>> = {
  unicode: {
    cursor: "→", restingCursor: "·", up: "↑", down: "↓", upDown: "↕",
    checked: "✓", unchecked: "⬚", partial: "◐", folded: "+",
  },
  ascii: {
    cursor: ">", restingCursor: ".", up: "^", down: "v", upDown: "I",
    checked: "[X]", unchecked: "[ ]", partial: "[-]", folded: "+",
  },
};

/** Glyphs that take turns in one place, and so are padded to one width. */
const GROUPS: Glyph[][] = [
  ["cursor", "restingCursor", "noCursor"],
  ["up", "down", "upDown", "noMark"],
  ["checked", "unchecked", "partial"],
  ["folded", "unfolded"],
];

const STYLES: Required<MenuStyles> = {
  header: { bold: true },
  cursor: { fg: "cyan" },
  active: { fg: "cyan", bold: true },
  disabled: { dim: true },
  hint: { dim: true },
  match: { fg: "yellow", underline: true },
  checked: { fg: "green" },
  message: { fg: "red" },
};

/** Accepts {@link MenuGlyphs}. */
export const GLYPHS: Rule = shape(sameRule(STRING, Object.keys(CHARSETS.unicode)));
/** Accepts {@link MenuStyles}. */
export const MENU_STYLES: Rule = stylesRule(STYLES);

/** What a menu draws with. */
export interface Look {
  glyphs: Record<Glyph, string>;
  paint: Record<keyof MenuStyles, Painter>;
  ascii: boolean;
}

/** Completes a menu's glyphs and styles. */
export function lookOf(options: Pick<MenuOptions<never>, "charset" | "glyphs" | "styles">): Look {
  const { charset = "unicode" } = options;
  const given: Partial<Look["glyphs"]> = withDefaults(CHARSETS[charset], options.glyphs);
  const glyphs = GROUPS.flatMap((names) => {
    const clean = names.map((name) => sanitizeLine(given[name] ?? ""));
    const width = largest(clean, (glyph) => stringWidth(glyph));
    return clean.map((glyph, index) => [names[index], glyph + spaces(width - stringWidth(glyph))]);
  });
  return {
    glyphs: Object.fromEntries(glyphs),
    paint: painters(STYLES, options.styles),
    ascii: charset === "ascii",
  };
}
