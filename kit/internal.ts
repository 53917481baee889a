// What other folders may use of kit/.
export { BORDER_RULES, type BorderOptions, Box, type BoxState } from "./border.ts";
export { keysInForce } from "./keys.ts";
export { ArraySource } from "./list/array_source.ts";
export { NEIGHBOUR_REACH } from "./list/bookmark.ts";
export type { Move, Page } from "./list/cursor.ts";
export { Identity } from "./list/identity.ts";
export { moveActions, MOVES } from "./list/moves.ts";
export { type Drift, type ListOwner, RowList } from "./list/row_list.ts";
export { indices, nearestIndex, type Ruler, type Sequence } from "./list/sequence.ts";
export { type Change, type ListSource, SHORT_LIST, type Tick, type Ticks } from "./list/source.ts";
export { cursorBar, drawPanePage, gutterOf, type PanePage } from "./pane.ts";
export { type Extent, isScrollable, ScrollBar, thumbOf } from "./scroll_bar.ts";
export { AT_ONCE, inSlices, slice } from "./slices.ts";
export { clusterEnd, startsBefore, TextBuffer } from "./text/buffer.ts";
export { TextEditor } from "./text/editor.ts";
export { FilterLine } from "./text/filter_line.ts";
export { LineView } from "./text/line_view.ts";
export { visible } from "./text/visible.ts";
