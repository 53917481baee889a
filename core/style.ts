// What other folders may use of core/style/.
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
  paint,
  type Painter,
  painter,
  painters,
  penOf,
  STYLE,
  type Style,
  stylesRule,
  TEXT_STYLE_RULES,
  type TextStyle,
} from "./style/style.ts";
