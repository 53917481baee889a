import { BOOLEAN, check, checkOptions, type Rules } from "../core/check.ts";
import { renderChild } from "../core/nesting.ts";
import { print } from "../core/render.ts";
import { CONTENT, type Content } from "../core/renderable.ts";
import { toRenderable } from "../core/text.ts";
import { Loop } from "./loop.ts";
import { onProcessEnd, PROCESS_TERMINAL } from "./process_terminal.ts";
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
}

/** A display that is redrawn in place. `using` stops it at the end of the block. */
export interface Live extends Disposable {
  /** Shows new content, or without any, the same content as it now stands. */
  update(content?: Content): void;
  /** Prints above the display, for good. Use it in place of `console.log`. */
  log(content: Content): void;
  /** Leaves the last frame standing, and gives the terminal back. */
  stop(): void;
}

type Methods = Omit<Live, typeof Symbol.dispose>;

const RULES: Rules<LiveOptions> = {
  terminal: RUN_RULES.terminal,
  signal: RUN_RULES.signal,
  clearOnExit: BOOLEAN,
};

function liveInPipe(first: Content, { clearOnExit }: LiveOptions): Methods {
  let latest = first;
  const unwatch = onProcessEnd(({ type }) => type === "unload" && stop());
  const stop = () => {
    unwatch();
    if (!clearOnExit) print(latest);
  };
  return { update: (content = latest) => latest = content, log: (content) => print(content), stop };
}

function liveOnTerminal(first: Content, terminal: Terminal, { clearOnExit }: LiveOptions): Methods {
  const loop = Loop.of(terminal);
  const run = loop.start({
    content: first,
    reading: "none",
    clearOnExit,
    settle(outcome) {
      if ("error" in outcome) throw outcome.error;
    },
  });
  loop.turn();
  return {
    update(content) {
      if (content !== undefined) run.stage.content = content;
      loop.redraw(true);
    },
    log: (content) =>
      loop.print(renderChild(toRenderable(content), { width: terminal.size().columns })),
    stop: () => loop.end(run, { value: undefined }),
  };
}

/**
 * Shows content that is redrawn in place while the program works. It reads no keys. In a pipe, only
 * the logs and the last frame are printed.
 *
 * @param content Text or any renderable. Spinners and progress bars in it redraw by themselves.
 * @param options The terminal, and what happens at the end.
 * @returns The display.
 */
export function live(content: Content, options: LiveOptions = {}): Live {
  check("content", content, CONTENT);
  checkOptions(options, RULES);
  const { signal, terminal = Deno.stdout.isTerminal() ? PROCESS_TERMINAL : undefined } = options;
  signal?.throwIfAborted();
  const display = terminal
    ? liveOnTerminal(content, terminal, options)
    : liveInPipe(content, options);
  let stopped = false;
  const stop = () => {
    if (stopped) return;
    stopped = true;
    signal?.removeEventListener("abort", stop);
    display.stop();
  };
  signal?.addEventListener("abort", stop);
  return {
    update(next) {
      if (next !== undefined) check("content", next, CONTENT);
      if (!stopped) display.update(next);
    },
    log(line) {
      check("content", line, CONTENT);
      display.log(line);
    },
    stop,
    [Symbol.dispose]: stop,
  };
}
