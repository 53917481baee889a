// Raw mode and reading, on the process's own terminal.
//
// A pending `Deno.stdin.read()` cannot be cancelled: it keeps the process alive and steals the next
// keys. So nothing here leaves a read pending. Node's modules are slow to load, so they wait for
// their first use.
import { isGranted } from "../../core/output.ts";
import { type InputListener, NotATerminalError } from "../terminal.ts";

interface NodeProcess {
  stdin: {
    on(event: string, listener: (bytes: Uint8Array) => void): unknown;
    off(event: string, listener: (bytes: Uint8Array) => void): unknown;
    resume(): unknown;
    pause(): unknown;
  };
  getBuiltinModule(name: "node:fs"): {
    constants: { O_NONBLOCK: number };
    openSync(path: string, flags: number): number;
    readSync(descriptor: number, buffer: Uint8Array): number;
    closeSync(descriptor: number): void;
  };
}

const CONTROLLING_TERMINAL = "/dev/tty";
const POLL_MS = 10;

const nodeProcess = () => (globalThis as unknown as { process: NodeProcess }).process;

function enterRawMode(terminal: { setRaw(raw: boolean): void }): () => void {
  terminal.setRaw(true);
  return () => {
    try {
      terminal.setRaw(false);
    } catch {
      // A terminal that has gone has no mode left to restore.
    }
  };
}

/** Node's stream lets go of standard input when it is paused. */
function readStandardInput(listener: InputListener): () => void {
  const { stdin } = nodeProcess();
  const handlers = Object.entries({
    data: (bytes: Uint8Array) => listener.data(bytes),
    end: () => listener.end(),
    error: () => listener.end(),
  });
  const leaveRawMode = enterRawMode(Deno.stdin);
  for (const [event, handler] of handlers) stdin.on(event, handler);
  stdin.resume();
  return () => {
    stdin.pause();
    leaveRawMode();
    for (const [event, handler] of handlers) stdin.off(event, handler);
  };
}

function openControllingTerminal(): Deno.FsFile {
  const problem = "Cannot read keys: standard input is not a terminal; run without piping into it";
  if (Deno.build.os === "windows") throw new NotATerminalError(problem);
  if (!isGranted({ name: "read", path: CONTROLLING_TERMINAL })) {
    throw new NotATerminalError(`${problem}, or with --allow-read=${CONTROLLING_TERMINAL}`);
  }
  try {
    return Deno.openSync(CONTROLLING_TERMINAL);
  } catch (cause) {
    throw new NotATerminalError(`${problem} (${(cause as Error).message})`, { cause });
  }
}

/** It is polled, because Node's stream for it would need permission to read and write every file. */
function readControllingTerminal(listener: InputListener): () => void {
  const file = openControllingTerminal(), leaveRawMode = enterRawMode(file);
  const fs = nodeProcess().getBuiltinModule("node:fs");
  const descriptor = fs.openSync(CONTROLLING_TERMINAL, fs.constants.O_NONBLOCK);
  const buffer = new Uint8Array(1 << 16);
  const timer = setInterval(() => {
    let count = 0;
    try {
      count = fs.readSync(descriptor, buffer);
    } catch (error) {
      if ((error as { code?: string }).code === "EAGAIN") return;
    }
    if (count > 0) listener.data(buffer.subarray(0, count));
    else listener.end();
  }, POLL_MS);
  return () => {
    clearInterval(timer);
    leaveRawMode();
    fs.closeSync(descriptor);
    file.close();
  };
}

/** Enters raw mode and delivers input to the listener, if there is one. Returns the undo. */
export function readKeyboard(listener?: InputListener): () => void {
  if (!Deno.stdin.isTerminal()) return listener ? readControllingTerminal(listener) : () => {};
  return listener ? readStandardInput(listener) : enterRawMode(Deno.stdin);
}
