// What other folders may use of core/style/.
export { drawBar } from "./style/bar.ts";
export {
  BORDER,
  type Border,
  type BorderGlyphs,
  type BorderSet,
  borderSet,
  GLYPH,
  type LineGlyphs,
  lineGlyphs,
  type WallGlyphs,
} from "./style/border.ts";
export {
  COLOR_DEPTH,
  type ColorDepth,
  colorHex,
  colorName,
  type Palette,
  parseColor,
} from "./style/color.ts";
export {
  layered,
  paint,
  type Painter,
  painter,
  penOf,
  STYLE,
  type Style,
  styled,
  stylesRule,
  TEXT_STYLE_RULES,
  type TextStyle,
} from "./style/style.ts";
export {
  BUILT_IN_THEME,
  CHARSETS,
  type FullTheme,
  type Theme,
  type ThemeGlyphs,
} from "./style/theme.ts";
export {
  inCharset,
  ownTheme,
  painters,
  type Parts,
  perTheme,
  type Role,
  rolePainter,
  THEME,
} from "./style/theming.ts";
