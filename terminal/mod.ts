/**
 * The run loop under menus and apps: it decodes input, draws what changed, and restores the terminal
 * however the program ends. `live` redraws any renderable in place.
 *
 * ```ts
 * import { live } from "@mullion/term/terminal";
 *
 * using status = live("Starting");
 * for (const step of ["fetch", "build"]) status.update(`Running ${step}`);
 * ```
 *
 * @module
 */
export type { Binding, Component, Host } from "./components/component.ts";
export type { ControlEvents, Interactive } from "./components/control.ts";
export { type Emitter, emitter } from "./components/emitter.ts";
export type {
  KeyEvent,
  KeyLike,
  Modifiers,
  PasteEvent,
  PointEvent,
  ResizeEvent,
  TerminalEvent,
} from "./input/events.ts";
export type { KeySource } from "./input/key_source.ts";
export type { Keymap } from "./components/keymap.ts";
export { keyName } from "./input/keys.ts";
export { type Live, live, type LiveOptions } from "./live.ts";
export { type DisplayOptions, run, type RunOptions } from "./run.ts";
export {
  type InputListener,
  InterruptError,
  NotATerminalError,
  type Terminal,
  type TerminalListener,
  type TerminalSize,
} from "./terminal.ts";
