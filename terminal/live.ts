import { BOOLEAN, check, checkOptions, FUNCTION, oneOf, type Rules } from "../core/check.ts";
import { CONTENT, type Content } from "../core/layout.ts";
import { isScreen, print, PRINT_RULES } from "../core/output.ts";
import { onExit } from "../core/process.ts";
import { THEME, type Theme } from "../core/style.ts";
import { Loop } from "./loop.ts";
import { tailOf } from "./output/tail.ts";
import { PROCESS_TERMINAL } from "./process/process_terminal.ts";
import { RUN_RULES } from "./run.ts";
import type { Terminal } from "./terminal.ts";

/** Options for {@link live}. */
export interface LiveOptions {
  /** Defaults to the real one. */
  terminal?: Terminal;
  /** Aborting stops the display. */
  signal?: AbortSignal;
  /** Erases the display at the end. Otherwise its last frame stays. */
  clearOnExit?: boolean;
  /** Which end of a frame that is taller than the window shows. Defaults to `"head"`. */
  overflow?: "head" | "tail";
  /** Where frames, logs and the last frame go. Defaults to `"stdout"`. */
  stream?: "stdout" | "stderr";
  /** `false` leaves `console` alone. Otherwise it writes above the display. */
  captureConsole?: boolean;
  /** Merges over the default theme. */
  theme?: Theme;
}

/**
 * A display that is redrawn in place. `using` stops it at the end of the block. An error in drawing
 * ends it, and is thrown by the next call of `update` or `stop`.
 */
export interface Live extends Disposable {
  /** Shows new content, or without any, the same content as it now stands. */
  update(content?: Content): void;
  /** Prints above the display, for good. */
  log(content: Content): void;
  /** Hands the terminal to `work`, such as a child that asks a question, and then draws again. */
  suspend<Value>(work: () => Value | Promise<Value>): Promise<Value>;
  /** Leaves the last frame standing, and gives the terminal back. */
  stop(): void;
}

type Methods = Omit<Live, typeof Symbol.dispose>;

/** The rules of {@link LiveOptions}. */
export const LIVE_RULES: Rules<LiveOptions> = {
  terminal: RUN_RULES.terminal,
  signal: RUN_RULES.signal,
  clearOnExit: BOOLEAN,
  overflow: oneOf("head", "tail"),
  stream: PRINT_RULES.stream,
  captureConsole: BOOLEAN,
  theme: THEME,
};

function liveInPipe(first: Content, { clearOnExit, stream, theme }: LiveOptions): Methods {
  let latest = first;
  const loop = Loop.of(PROCESS_TERMINAL);
  loop.noteWork();
  const unwatch = onExit(() => stop());
  const stop = () => {
    unwatch();
    loop.noteWork();
    if (!clearOnExit) print(latest, { stream, theme });
  };
  return {
    update: (content = latest) => latest = content,
    log: (content) => print(content, { stream, theme }),
    suspend: async (work) => await work(),
    stop,
  };
}

function liveOnTerminal(
  first: Content,
  terminal: Terminal,
  { clearOnExit, overflow, stream, captureConsole, theme }: LiveOptions,
  standsAboveInput: boolean,
  fail: (error: unknown) => void,
): Methods {
  const loop = Loop.of(terminal);
  let settled = false;
  const fitted = (content: Content) => overflow === "tail" ? tailOf(content) : content;
  const run = loop.start({
    content: fitted(first),
    standsAboveInput,
    reading: "none",
    showsWork: true,
    clearOnExit,
    stream,
    captureConsole,
    theme,
    settle(outcome) {
      settled = true;
      if ("error" in outcome) fail(outcome.error);
    },
  });
  loop.turn();
  return {
    update(content) {
      if (content !== undefined) run.stage.content = fitted(content);
      loop.redraw(run);
    },
    log: (content) =>
      settled && terminal === PROCESS_TERMINAL
        ? print(content, { stream, theme })
        : loop.print(content, theme),
    suspend: (work) => loop.suspend(work),
    stop() {
      loop.end(run, { value: undefined });
      if (settled || clearOnExit) return;
      // Inside another run's listener, the last frame is drawn too late for its error to be caught.
      try {
        run.stage.layOut(terminal.size());
      } catch (error) {
        run.clearOnExit = true;
        fail(error);
      }
    },
  };
}

/**
 * Shows content that is redrawn in place while the program works. It reads no keys. In a pipe, in
 * CI and on a dumb terminal, only the logs and the last frame are printed.
 *
 * @param content Text or any renderable. Spinners and progress bars in it redraw by themselves.
 * @param options The terminal, and what happens at the end.
 * @returns The display.
 */
export function live(content: Content, options: LiveOptions = {}): Live {
  check("content", content, CONTENT);
  checkOptions(options, LIVE_RULES);
  return startLive(content, options, false);
}

/** As {@link live}, above the run that reads keys, which keeps the rows that it needs. */
export function liveAboveInput(content: Content, options: LiveOptions): Live {
  return startLive(content, options, true);
}

function startLive(content: Content, options: LiveOptions, standsAboveInput: boolean): Live {
  const { signal, stream = "stdout" } = options;
  const { terminal = isScreen(stream) ? PROCESS_TERMINAL : undefined } = options;
  signal?.throwIfAborted();
  let stopped = false;
  /** Throws the error that ended the display. If nobody asks for it, it is thrown at exit. */
  let raise: (() => never) | undefined;
  const fail = (error: unknown) => {
    const unwatch = terminal === PROCESS_TERMINAL ? onExit(() => raise?.()) : undefined;
    raise = () => {
      unwatch?.();
      raise = undefined;
      throw error;
    };
  };
  const display = terminal
    ? liveOnTerminal(content, terminal, options, standsAboveInput, fail)
    : liveInPipe(content, options);
  raise?.();
  const end = () => {
    if (stopped) return;
    stopped = true;
    signal?.removeEventListener("abort", end);
    try {
      display.stop();
    } catch (error) {
      fail(error);
    }
  };
  const stop = () => {
    end();
    raise?.();
  };
  signal?.addEventListener("abort", end);
  return {
    update(next) {
      if (next !== undefined) check("content", next, CONTENT);
      if (!stopped) display.update(next);
      raise?.();
    },
    log(line) {
      check("content", line, CONTENT);
      display.log(line);
    },
    async suspend(work) {
      check("work", work, FUNCTION);
      return await display.suspend(work);
    },
    stop,
    [Symbol.dispose]: stop,
  };
}
