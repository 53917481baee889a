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
export { detectColor, isScreen, streamWidth } from "./output/stream.ts";
export { isGranted, isWindows } from "./runtime/globals.ts";
export {
  isTerminal,
  readVariable,
  type StreamName,
  terminalSize,
  writeAll,
} from "./runtime/streams.ts";
