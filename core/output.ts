// What other folders may use of core/output/.
export { pinColumns } from "./output/pin.ts";
export { Printer, type Usher, usherPrinting } from "./output/printer.ts";
export {
  finishLine,
  IN_PIECES,
  type Piecewise,
  print,
  PRINT_RULES,
  type PrintOptions,
  render,
  RENDER_RULES,
} from "./output/render.ts";
export {
  detectColor,
  isGranted,
  isScreen,
  readVariable,
  type StreamName,
  streamWidth,
  terminalSize,
  writeAll,
} from "./output/stream.ts";
