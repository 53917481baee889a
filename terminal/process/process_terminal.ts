// The terminal that the process runs in.
import {
  detectColor,
  isGranted,
  isTerminal,
  isWindows,
  type StreamName,
  terminalSize,
  writeAll,
} from "../../core/output.ts";
import {
  CONTROLLING_TERMINAL,
  exitProcess,
  jobStopper,
  onExit,
  onResize,
  readControllingTerminal,
  readStandardInput,
  repeatInBackground,
} from "../../core/process.ts";
import type { ColorDepth, Palette } from "../../core/style.ts";
import {
  type InputListener,
  NotATerminalError,
  type Terminal,
  type TerminalListener,
  type TerminalSize,
} from "../terminal.ts";

const POLL_MS = 200;
const STOP_MS = 100;

function pollSize(resized: () => void): () => void {
  let known = terminalSize();
  return repeatInBackground(POLL_MS, () => {
    const before = known;
    known = terminalSize();
    if (known.columns !== before.columns || known.rows !== before.rows) resized();
  });
}

/** Reads keys while standard input is a pipe. */
function readPastPipe(listener: InputListener): () => void {
  const problem = "Cannot read keys: standard input is not a terminal; run without piping into it";
  if (isWindows()) throw new NotATerminalError(problem);
  if (!isGranted({ name: "read", path: CONTROLLING_TERMINAL })) {
    throw new NotATerminalError(`${problem}, or with --allow-read=${CONTROLLING_TERMINAL}`);
  }
  try {
    return readControllingTerminal(listener);
  } catch (cause) {
    throw new NotATerminalError(`${problem} (${(cause as Error).message})`, { cause });
  }
}

/** The stream to draw on. With stdout piped it is stderr, so that the pipe holds only the answer. */
export function drawingStream(): StreamName | undefined {
  return (["stdout", "stderr"] as const).find(isTerminal);
}

class ProcessTerminal implements Terminal {
  /** The stream that a display has asked for. */
  stream: StreamName | undefined;
  /** Whether the terminal itself is to edit and echo each line. */
  readsLines = false;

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
      onResize(resize) ?? pollSize(resize),
      onExit(() => listener.release()),
    ];
    return () => undos.forEach((undo) => undo?.());
  }

  read(listener?: InputListener): () => void {
    if (isTerminal("stdin")) return readStandardInput(listener, this.readsLines);
    return listener ? readPastPipe(listener) : () => {};
  }

  exit(status: number): void {
    exitProcess(status);
  }

  get stop(): Terminal["stop"] {
    const stopJob = jobStopper();
    return stopJob && ((continued) => {
      // The stop takes a moment. A timer fires even if the signal is ignored; SIGCONT would not.
      setTimeout(continued, STOP_MS);
      stopJob();
    });
  }
}

/** The one real terminal. */
export const PROCESS_TERMINAL: ProcessTerminal = new ProcessTerminal();
