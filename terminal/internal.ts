// What other folders may use of terminal/.
export {
  type Action,
  asAction,
  BINDING,
  type Binding,
  type Component,
  type Host,
  runActions,
} from "./components/component.ts";
export {
  Control,
  type ControlEvents,
  delegated,
  type Interactive,
  withMembers,
} from "./components/control.ts";
export { requestEarly } from "./components/focus.ts";
export { bindActions, type Keymap, keymapRule } from "./components/keymap.ts";
export { Scene } from "./components/scene.ts";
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
export type { TerminalSize } from "./terminal.ts";
