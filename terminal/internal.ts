// What other folders may use of terminal/.
export {
  type Action,
  asAction,
  BINDING,
  type Binding,
  type Component,
  type Host,
  isBoundTo,
  keepsKey,
  runActions,
} from "./components/component.ts";
export { Control, type ControlEvents, type Interactive } from "./components/control.ts";
export { bystander, type Emitter, emitter } from "./components/emitter.ts";
export { requestEarly } from "./components/focus.ts";
export { bindActions, type Keymap, keymapRule } from "./components/keymap.ts";
export { LatestCall } from "./components/latest_call.ts";
export { Scene } from "./components/scene.ts";
export { MAKES_PANES, settle } from "./components/stage.ts";
export { described, speaking } from "./components/wording.ts";
export {
  isClick,
  type KeyEvent,
  type PointEvent,
  type TerminalEvent,
  typedText,
  wheelStep,
} from "./input/events.ts";
export { isRetry, KEY, keyEvent, keyName, normalizeKey, parseKey } from "./input/keys.ts";
export { type Live, live, LIVE_RULES, liveAboveInput, type LiveOptions } from "./live.ts";
export { Loop } from "./loop.ts";
export { beforeExit } from "./process/exit.ts";
export { drawingStream, PROCESS_TERMINAL } from "./process/process_terminal.ts";
export { interruptProgram, run, RUN_RULES, runChecked, type RunOptions } from "./run.ts";
export type { Outcome } from "./run_plan.ts";
export { NotATerminalError, type Terminal, type TerminalSize } from "./terminal.ts";
export { fitsClipboard, MAX_COPIED_BYTES } from "./output/clipboard.ts";
export { cropToFocus, regionIn, withRoomFor } from "./components/focus_room.ts";
