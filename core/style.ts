// What other folders may use of core/style/.
export { drawBar, filledCells } from "./style/bar.ts";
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
  COLOR,
  type Color,
  COLOR_DEPTH,
  type ColorDepth,
  colorHex,
  colorName,
  type Palette,
  parseColor,
  type Rgb,
  rgbOf,
} from "./style/color.ts";
export {
  GUIDES,
  type Guides,
  resolveGuides,
  type TreeGlyphs,
  type TreeGuides,
} from "./style/guides.ts";
export {
  layered,
  link,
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
  said,
  THEME,
} from "./style/theming.ts";
export { drawTitledLine, TITLE_MARGIN } from "./style/titled_line.ts";
export { ENGLISH, type Wording, type WordName, type Words } from "./style/words.ts";
export { withWords, words } from "./layout/context.ts";
