// The contract of anything interactive.
import { FUNCTION, type Rule, shape, STRING } from "../../core/check.ts";
import type { Content, Point, Renderable } from "../../core/layout.ts";
import type { KeyEvent, TerminalEvent } from "../input/events.ts";
import { keyName, KEYS, normalizeKey } from "../input/keys.ts";

/** Keys, and what they do. */
export interface Binding {
  /** One key or several, spelled like `"q"`, `"ctrl+n"` or `"shift+tab"`. */
  readonly keys: string | readonly string[];
  /** What an app's help says of it. Without one it is not listed. */
  readonly description?: string;
  /** While this returns `false`, the keys go on to whatever is next, and the help leaves them out. */
  when?(): boolean;
  /** Does it. */
  run(event: KeyEvent): void;
}

/** Accepts a {@link Binding}. */
export const BINDING: Rule = shape(
  { keys: KEYS, description: STRING, when: FUNCTION, run: FUNCTION },
  "keys",
  "run",
);

/** What the run loop offers a component while it is on the screen. */
export interface Host<Result = unknown> {
  /** Whether the component is inside another, such as an app, that decides when the run ends. */
  readonly embedded: boolean;
  /** Whether the focus is on the component, or on something inside it. */
  readonly hasFocus: boolean;
  /** The component that has the focus, and then each that it is inside. */
  readonly focusPath: readonly Component[];
  /** Asks for a new frame. Needless after an event, which always brings one. */
  redraw(): void;
  /** Ends the run with a value. */
  finish(value?: Result): void;
  /** Ends the run with an error. */
  fail(error: unknown): void;
  /** Moves the focus to a component, or into it. Defaults to this one. */
  focus(target?: Component): void;
  /** Shows content over all else, below a point of this component. Returns what closes it. */
  overlay(content: Content, below: Point): () => void;
  /** Hands the terminal back while `work` runs, as for an editor, and then restores every mode. */
  suspend<Value>(work: () => Value | Promise<Value>): Promise<Value>;
  /**
   * Puts text on the clipboard, by OSC 52. Past 100,000 bytes of UTF-8 it throws a `RangeError`.
   * Every run's host has it. A stand-in for a host may leave it out.
   */
  copy?(text: string): void;
}

/** A renderable that takes events. It holds state and does no I/O; `run` drives it. */
export interface Component<Result = unknown> extends Renderable {
  /** Returns whether the event was used. An unused one goes to `bindings`, then to the parent. */
  handle(event: TerminalEvent): boolean;
  /** Sees each event that is meant for it or for anything inside it first, and may use it. */
  intercept?(event: TerminalEvent): boolean;
  /** Called before each event and each frame. It is where to notice changed data, and to emit. */
  refresh?(): void;
  /** Keys of its own. */
  readonly bindings?: readonly Binding[];
  /** Whether `handle` runs `bindings` itself. Otherwise they are run when it leaves a key unused. */
  readonly handlesBindings?: boolean;
  /** Called once a key that was meant for it, or for anything inside it, has had its effect. */
  afterKey?(event: KeyEvent): void;
  /** Whether characters are typed into it. The help then leaves out the keys that would be text. */
  readonly takesText?: boolean;
  /** Whether all of it is scrolled into view, if it fits, when the focus is on something inside it. */
  readonly scrollsAsOne?: boolean;
  /** Whether it can have the focus. */
  readonly focusable?: boolean;
  /** `"cycle"` keeps Tab and the arrows inside it, `"modal"` also clicks, and `"none"` keeps the focus out. */
  readonly focusScope?: "cycle" | "modal" | "none";
  /** The components inside it that Tab visits first, in this order. */
  readonly focusOrder?: readonly Component[];
  /** Called when it gains the focus. */
  onFocus?(): void;
  /** Called when it loses the focus. */
  onBlur?(): void;
  /** Called when it comes on the screen. What it returns is called when it leaves. */
  attach?(host: Host<Result>): void | (() => void);
}

/** A built-in binding, which may find that it has nothing to do. */
export interface Action extends Omit<Binding, "run"> {
  /** Returns `false` to leave the key to whatever is next. */
  run(event: KeyEvent): boolean | void;
}

const KEEPS_KEY = Symbol("keeps its key");

/** A user's binding, which always uses its key, whatever its `run` happens to return. */
export function asAction(binding: Binding): Action {
  const run = (event: KeyEvent) => void binding.run(event);
  return Object.create(binding, { run: { value: run }, [KEEPS_KEY]: { value: true } });
}

/** Whether a binding is sure to use its key. A built-in action may pass it on. */
export function keepsKey(binding: Binding, owner: Component): boolean {
  return !owner.handlesBindings || KEEPS_KEY in binding;
}

/** Whether an action has the key, and is in force. */
export function isBoundTo(action: Action, event: KeyEvent): boolean {
  const name = keyName(event);
  const matches = (key: string) => key === name || normalizeKey(key) === name;
  return (typeof action.keys === "string" ? matches(action.keys) : action.keys.some(matches)) &&
    action.when?.() !== false;
}

/** Runs the first action that has the key and uses it. */
export function runActions(actions: readonly Action[] | undefined, event: TerminalEvent): boolean {
  if (event.type !== "key" || !actions) return false;
  return actions.some((action) => isBoundTo(action, event) && action.run(event) !== false);
}
