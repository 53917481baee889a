// The terminal that the process runs in.
import {
  detectColor,
  isGranted,
  type StreamName,
  terminalSize,
  writeAll,
} from "../../core/output.ts";
import { onExit, onSignal } from "../../core/process.ts";
import type { ColorDepth, Palette } from "../../core/style.ts";
import type { InputListener, Terminal, TerminalListener, TerminalSize } from "../terminal.ts";
import { readKeyboard } from "./keyboard.ts";

const POLL_MS = 200;
const STOP_MS = 100;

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

/** The stream to draw on. With stdout piped it is stderr, so that the pipe holds only the answer. */
export function drawingStream(): StreamName | undefined {
  return (["stdout", "stderr"] as const).find((stream) => Deno[stream].isTerminal());
}

class ProcessTerminal implements Terminal {
  /** The stream that a display has asked for. */
  stream: StreamName | undefined;

  /** What frames are reduced to. Unlike `color`, it can keep bold and inverse under `NO_COLOR`. */
  get palette(): Palette {
    return detectColor(true);
  }

  get color(): ColorDepth {
    const { palette } = this;
    return palette !== "monochrome" && palette;
  }

  size(): TerminalSize {
    return terminalSize();
  }

  write(text: string): void {
    const stream = this.stream ?? drawingStream();
    if (stream) writeAll(stream, text);
  }

  watch(listener: TerminalListener): () => void {
    const resize = () => listener.resize();
    const undos = [
      (Deno.build.os !== "windows" && onSignal("SIGWINCH", resize)) || pollSize(resize),
      onExit(() => listener.release()),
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
export const PROCESS_TERMINAL: ProcessTerminal = new ProcessTerminal();
