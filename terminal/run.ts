import { BOOLEAN, check, checkOptions, isObject, oneOf, type Rules, typed } from "../core/check.ts";
import { CONTENT, type Renderable } from "../core/layout.ts";
import { THEME, type Theme } from "../core/style.ts";
import type { Component } from "./components/component.ts";
import { type KeySource, listenForKeys } from "./input/key_source.ts";
import { Loop } from "./loop.ts";
import { giveUpWork } from "./process/exit.ts";
import { drawingStream, PROCESS_TERMINAL } from "./process/process_terminal.ts";
import type { RunPlan } from "./run_plan.ts";
import { InterruptError, NotATerminalError, type Terminal } from "./terminal.ts";

/** Where and how a menu, an app or any component runs. */
export interface RunOptions {
  /** Aborting restores the terminal, and rejects with the signal's reason. */
  signal?: AbortSignal;
  /** Defaults to the real one. */
  terminal?: Terminal;
  /** Another source of keys, such as `keypress()`. Its pending read is yours to end. */
  keys?: KeySource;
  /**
   * What Ctrl+C does once the terminal is restored: `"exit"` with status 130, which is the default;
   * `"throw"` an `InterruptError`; or `"cancel"`, which resolves with `undefined`.
   */
  onInterrupt?: "exit" | "throw" | "cancel";
  /**
   * What SIGINT, SIGTERM and SIGHUP do: `"exit"` once the terminal is restored, which is the default;
   * or with `"continue"`, nothing. The program must then handle all three.
   */
  onSignal?: "exit" | "continue";
  /** `false` leaves `console` alone. Otherwise it writes above the frame, or after a full screen. */
  captureConsole?: boolean;
  /** Merges over the default theme. */
  theme?: Theme;
}

/** How {@link run} shows its component. */
export interface DisplayOptions {
  /** Takes the whole window, on the alternate screen. Otherwise it is drawn at the cursor. */
  fullscreen?: boolean;
  /** Reports clicks and the wheel. */
  mouse?: boolean;
  /** Erases an inline frame at the end. Otherwise the last one stays. */
  clearOnExit?: boolean;
}

/** The rules of {@link RunOptions}. */
export const RUN_RULES: Rules<RunOptions> = {
  signal: typed("an AbortSignal", (value) => value instanceof AbortSignal),
  terminal: typed(
    "a Terminal",
    (value) => isObject(value) && ["size", "write", "watch", "read"].every((name) => name in value),
  ),
  keys: typed(
    "an async iterable or an EventTarget",
    (value) => isObject(value) && (Symbol.asyncIterator in value || "addEventListener" in value),
  ),
  onInterrupt: oneOf("exit", "throw", "cancel"),
  onSignal: oneOf("exit", "continue"),
  captureConsole: BOOLEAN,
  theme: THEME,
};

const RULES = { ...RUN_RULES, fullscreen: BOOLEAN, mouse: BOOLEAN, clearOnExit: BOOLEAN };
const INTERRUPTED_STATUS = 130;

/**
 * Shows a component and sends it events until it finishes. The terminal is restored however that
 * comes about. With no terminal, it rejects with a `NotATerminalError`.
 *
 * @param component A component, or any renderable that has components inside it.
 * @param options The terminal, the keys, and how it is shown.
 * @returns The value that it finishes with, or `undefined` when it is cancelled.
 */
export function run<Result = unknown>(
  component: Component<Result> | Renderable,
  options: RunOptions & DisplayOptions = {},
): Promise<Result | undefined> {
  try {
    check("component", component, CONTENT);
    checkOptions(options, RULES);
  } catch (error) {
    return Promise.reject(error);
  }
  return runChecked(component, options);
}

/** What the library's own runs may ask for besides. */
export interface RunExtras extends Pick<RunPlan, "wantsFreshKeys" | "defersKeys" | "isSilent"> {
  /** Lets the terminal edit and echo each line. */
  readsLines?: boolean;
}

/** Does what Ctrl+C does once the terminal is restored: exits, or else throws. */
export function interruptProgram(
  { terminal = PROCESS_TERMINAL, onInterrupt = "exit" }: RunOptions,
): never {
  if (onInterrupt === "exit" && terminal.exit) {
    giveUpWork(terminal, "Ctrl+C");
    terminal.exit(INTERRUPTED_STATUS);
  }
  throw new InterruptError("Interrupted by Ctrl+C");
}

/** As {@link run}, for arguments that are known to be right. */
export function runChecked<Result>(
  component: Renderable,
  options: RunOptions & DisplayOptions & RunExtras,
): Promise<Result | undefined> {
  return new Promise((resolve, reject) => {
    const { signal, terminal = PROCESS_TERMINAL, keys, onInterrupt = "exit" } = options;
    signal?.throwIfAborted();
    if (terminal === PROCESS_TERMINAL && !keys && !drawingStream()) {
      throw new NotATerminalError(
        "Cannot ask: neither standard output nor standard error is a terminal; run the program in " +
          "one, or give it the answer another way",
      );
    }
    const loop = Loop.of(terminal);
    const interrupted = Symbol("interrupted");
    const fail = (error: unknown) => loop.end(current, { error });
    const abort = () => fail(signal!.reason);
    const current = loop.start({
      ...options,
      content: component,
      reading: keys ? "raw" : options.readsLines ? "lines" : "decode",
      interrupt: () =>
        onInterrupt === "cancel" ? loop.end(current, { value: undefined }) : fail(interrupted),
      settle(outcome) {
        signal?.removeEventListener("abort", abort);
        stopKeys?.();
        if ("value" in outcome) return resolve(outcome.value as Result);
        try {
          reject(outcome.error === interrupted ? interruptProgram(options) : outcome.error);
        } catch (error) {
          reject(error);
        }
      },
    });
    signal?.addEventListener("abort", abort);
    const stopKeys = keys && listenForKeys(keys, {
      key: (event) => loop.listener === current && loop.deliver([event]),
      end: (error) =>
        fail(
          error ??
            new NotATerminalError(
              "Cannot read keys: their source ended before an answer was given",
            ),
        ),
    });
    loop.turn();
  });
}
