// The terminal that the process runs in.
import type { ColorDepth } from "../core/color.ts";
import { detectColor, isGranted, type StreamName, terminalSize, writeAll } from "../core/stream.ts";
import { readKeyboard } from "./keyboard.ts";
import type { InputListener, Terminal, TerminalListener, TerminalSize } from "./terminal.ts";

const FATAL_SIGNALS = { SIGHUP: 1, SIGINT: 2, SIGQUIT: 3, SIGTERM: 15 } as const;
const POLL_MS = 200;
const STOP_MS = 100;

/** Listens for a signal, unless this system does not have it. Returns the undo. */
function onSignal(signal: Deno.Signal, handler: () => void): (() => void) | undefined {
  try {
    Deno.addSignalListener(signal, handler);
    return () => Deno.removeSignalListener(signal, handler);
  } catch {
    return undefined;
  }
}

function pollSize(resized: () => void): () => void {
  let known = terminalSize();
  const timer = setInterval(() => {
    const before = known;
    known = terminalSize();
    if (known.columns !== before.columns || known.rows !== before.rows) resized();
  }, POLL_MS);
  Deno.unrefTimer(timer);
  return () => clearInterval(timer);
}

/** Calls `handler` when the process exits or an error goes uncaught. Returns the undo. */
export function onProcessEnd(handler: (event: Event) => void): () => void {
  const types = ["unload", "error", "unhandledrejection"];
  for (const type of types) addEventListener(type, handler);
  return () => types.forEach((type) => removeEventListener(type, handler));
}

/** The stream to draw on. With stdout piped it is stderr, so that the pipe holds only the answer. */
export function drawingStream(): StreamName | undefined {
  return (["stdout", "stderr"] as const).find((stream) => Deno[stream].isTerminal());
}

class ProcessTerminal implements Terminal {
  get color(): ColorDepth {
    return detectColor(true);
  }

  size(): TerminalSize {
    return terminalSize();
  }

  write(text: string): void {
    const stream = drawingStream();
    if (stream) writeAll(stream, text);
  }

  watch(listener: TerminalListener): () => void {
    const resize = () => listener.resize();
    const undos = [
      (Deno.build.os !== "windows" && onSignal("SIGWINCH", resize)) || pollSize(resize),
      onProcessEnd((event) => {
        listener.release();
        // If the program handles the error after all, it is still here on the next turn.
        if (event.type !== "unload") setTimeout(() => listener.resume());
      }),
      ...Object.entries(FATAL_SIGNALS).map(([signal, number]) =>
        onSignal(signal as Deno.Signal, () => {
          if ((signal === "SIGINT" || signal === "SIGQUIT") && listener.isLent()) return;
          listener.release();
          // The program's own listeners for the signal get their turn first.
          queueMicrotask(() => this.exit(128 + number));
        })
      ),
    ];
    return () => undos.forEach((undo) => undo?.());
  }

  read(listener?: InputListener): () => void {
    return readKeyboard(listener);
  }

  exit(status: number): void {
    Deno.exit(status);
  }

  stop(continued: () => void): void {
    // The signal takes a moment to land. Unlike SIGCONT, a timer also comes if it is ignored.
    setTimeout(continued, STOP_MS);
    if (Deno.build.os === "windows") return;
    // A terminal stops the whole job. Signalling anyone but ourselves takes a permission.
    Deno.kill(isGranted({ name: "run" }) ? 0 : Deno.pid, "SIGTSTP");
  }
}

/** The one real terminal. */
export const PROCESS_TERMINAL: Terminal = new ProcessTerminal();
