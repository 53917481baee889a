// What other folders may use of core/text/.
export { cellsOf, fitLine, shorten, sliceColumns } from "./text/cut.ts";
export { stripAnsi } from "./text/escape.ts";
export { Attribute, eachRun, mapPens, Pen, PLAIN } from "./text/pen.ts";
export { closeBidi, controlPicture, sanitize, sanitizeLine } from "./text/sanitize.ts";
export {
  hasContested,
  isPrintableAscii,
  scan,
  TO_CLUSTER_END,
  TO_END,
  TO_PLAIN_CLUSTER_END,
} from "./text/scanner.ts";
export {
  addSlack,
  ALIGN,
  type Align,
  graphemes,
  leadingSlack,
  spaces,
  stringWidth,
  VERTICAL_ALIGN,
  type VerticalAlign,
} from "./text/width.ts";
export { breakLines, eachLine, widestWord, wrap } from "./text/wrap.ts";
export { CellReader } from "./text/cells.ts";
