// What other folders may use of terminal/.
export {
  BINDING,
  type Binding,
  type Component,
  decisive,
  type Host,
  runBindings,
} from "./components/component.ts";
export { Control, type ControlEvents, type Interactive } from "./components/control.ts";
export { bindActions, type Keymap, keymapRule } from "./components/keymap.ts";
export {
  isClick,
  type KeyEvent,
  type PointEvent,
  type TerminalEvent,
  typedText,
  wheelStep,
} from "./input/events.ts";
export { isRetry, KEY, keyEvent, keyName, normalizeKey, parseKey } from "./input/keys.ts";
export { Loop } from "./loop.ts";
export { drawingStream } from "./process/process_terminal.ts";
export { run, RUN_RULES, type RunOptions } from "./run.ts";
export type { Terminal, TerminalSize } from "./terminal.ts";
