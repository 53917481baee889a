// What other folders may use of core/layout/.
export {
  alignBlock,
  blank,
  clipBlock,
  frame,
  joinBlocks,
  linesBlock,
  markHidden,
  overlayBlock,
  paintBlock,
  placeRegions,
  sized,
  stackBlocks,
} from "./layout/block.ts";
export {
  currentTheme,
  inContext,
  isDrawing,
  isFinalFrame,
  isInPane,
  keepsLinks,
  measureChild,
  noteCursorRow,
  noteRead,
  noteScrollsFocus,
  oncePerPass,
  renderChild,
  themeWatchers,
  viewOf,
  type ViewState,
  type Watched,
  whenShown,
  withViewState,
} from "./layout/context.ts";
export {
  type Block,
  CONTENT,
  type Content,
  isRenderable,
  type Measure,
  type Point,
  type Printable,
  type Rect,
  type Region,
  type Renderable,
  type Space,
} from "./layout/renderable.ts";
export { apportion, type Claim, shareOut, shareRoom } from "./layout/share.ts";
export { Text, toRenderable } from "./layout/text.ts";
export { Deferred, themed } from "./layout/themed.ts";
export { checkSpace, inspectRenderable, View } from "./layout/view.ts";
export { Changes } from "./layout/changes.ts";
