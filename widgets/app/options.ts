// An app, as its user sees it.
import type { Content } from "../../core/layout.ts";
import type { Theme } from "../../core/style.ts";
import type {
  Binding,
  Component,
  ControlEvents,
  Interactive,
  KeyEvent,
  Keymap,
  RunOptions,
  TerminalSize,
} from "../../terminal/internal.ts";
import type { InputOptions, NumberInputOptions } from "../text/input.ts";
import type { Placement } from "../layout/placement.ts";
import type { ChooseOptions, ConfirmOptions, DialogOptions, PickOptions } from "./dialog.ts";
import type { ToastOptions } from "./toasts.ts";
import type { AppWindow, WindowOptions } from "./window.ts";

/** What the keys of every app do. */
export type AppAction = "quit" | "help" | "nextWindow" | "previousWindow" | "palette";

/** Options for {@link app}. */
export interface AppOptions {
  /** Reports clicks and the wheel. */
  mouse?: boolean;
  /** Draws at the cursor, at its natural height, and not on the whole window. */
  inline?: boolean;
  /** Erases an inline app at the end. Otherwise its last frame stays. */
  clearOnExit?: boolean;
  /** Keys of your own. They get what the focused widget and its parents leave. */
  bindings?: readonly Binding[];
  /** Other keys for actions. By default `q` and Escape quit, `?` and F1 help, F2 and F3 cycle. */
  keymap?: Keymap<AppAction>;
  /** The widgets that Tab visits first, in this order. F2 and F3 visit windows by it too. */
  focusOrder?: readonly Component[];
  /** Makes the quit keys ask first: `true`, or the question. */
  confirmQuit?: boolean | string;
  /** Stands above the list of keys in the help. */
  help?: Content;
  /** Keeps a last line for the keys in force that have a description, the app's own first. */
  footer?: boolean;
  /** Makes `:` search the bindings in force, and run one. */
  palette?: boolean;
  /** Merges over the default theme, for its windows, dialogs and help too. */
  theme?: Theme;
}

/** The events of an app. Its `key` hears of the keys that no widget used. */
export interface AppEvents extends ControlEvents {
  /** A key, before any widget sees it. A listener that returns `true` has used it. */
  beforeKey: KeyEvent;
  /** A key, once the widgets and the app have dealt with it, whether or not any used it. */
  afterKey: KeyEvent;
  /** The terminal has a new size. */
  resize: TerminalSize;
}

/** Widgets, windows and dialogs on one screen. `Result` is what it exits with. */
export interface App<Result = unknown> extends Interactive<AppEvents, Result> {
  /** The widgets that Tab visits first, in this order. */
  focusOrder: readonly Component[];
  /** Shows it until it exits. Resolves with the value given to `exit`, if any. */
  run(options?: RunOptions & Pick<AppOptions, "inline">): Promise<Result | undefined>;
  /** Ends the run. Dialogs that are open are cancelled. */
  exit(value?: Result): void;
  /** Shows another widget or layout under the windows. */
  setContent(content: Content | readonly Content[]): void;
  /** Asks for a frame, for a renderable of your own that has changed. Widgets do so themselves. */
  redraw(): void;
  /** Opens a window, and gives it the focus. A widget that has one already is raised in it. */
  openWindow(content: Content | readonly Content[], options?: WindowOptions): AppWindow;
  /** Shows a message until it is dismissed. */
  alert(message: Content, options?: DialogOptions): Promise<void>;
  /** Asks yes or no. Escape is no. */
  confirm(message: Content, options?: ConfirmOptions): Promise<boolean>;
  /** Asks for a number. Escape gives `undefined`. */
  prompt(
    message: Content,
    options: DialogOptions & NumberInputOptions,
  ): Promise<number | undefined>;
  /** Asks for a line of text, with the options of `input`. Escape gives `undefined`. */
  prompt(message: Content, options?: DialogOptions & InputOptions): Promise<string | undefined>;
  /** Asks with a button for each choice. Escape gives `undefined`. */
  choose<const Choice extends string>(
    message: Content,
    choices: readonly Choice[],
    options?: ChooseOptions<NoInfer<Choice>>,
  ): Promise<Choice | undefined>;
  /**
   * Shows a widget or a form, modal. Resolves with what it submits, or with `undefined` on Escape. A
   * `width` or `height` includes the border, and defaults to the natural one.
   */
  dialog<Answer = unknown>(
    widget: Content | Component<Answer>,
    options?: DialogOptions & Pick<Placement, "width" | "height">,
  ): Promise<Answer | undefined>;
  /** Asks for one of many items, with a fuzzy search. Escape gives `undefined`. */
  pick<Item>(
    message: Content,
    items: Iterable<Item>,
    options?: PickOptions<Item>,
  ): Promise<Item | undefined>;
  /** Shows a message in a corner for a while. It takes no focus. Returns what dismisses it sooner. */
  toast(content: Content, options?: ToastOptions): () => void;
  /** Puts text on the clipboard, by OSC 52. Past 100,000 bytes of UTF-8 it throws a `RangeError`. */
  copy(text: string): void;
  /** Prints for good: above an inline app, and after a full-screen one has ended. */
  log(content: Content): void;
  /** Hands the terminal to `work`, such as an editor, and then restores every mode. */
  suspend<Value>(work: () => Value | Promise<Value>): Promise<Value>;
}
