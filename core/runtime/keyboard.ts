// Raw mode and reading, on the process's own terminal.
//
// A pending `Deno.stdin.read()` cannot be cancelled: it keeps the process alive and steals the next
// keys. So nothing here leaves a read pending where it can be stopped.
import { deno, isWindows, node, type NodeStream } from "./globals.ts";

/** Receives bytes until there are no more. */
export interface ByteListener {
  data(bytes: Uint8Array): void;
  end(): void;
}

interface Descriptors {
  constants: { O_NONBLOCK: number };
  openSync(path: string, flags: number): number;
  readSync(descriptor: number, buffer: Uint8Array): number;
  closeSync(descriptor: number): void;
}

/** The device of the terminal that the process was started from. */
export const CONTROLLING_TERMINAL = "/dev/tty";
const POLL_MS = 10;

function enterRawMode(terminal: { setRaw(raw: boolean): void } | NodeStream): () => void {
  const set = (raw: boolean) =>
    "setRaw" in terminal ? terminal.setRaw(raw) : terminal.setRawMode(raw);
  set(true);
  return () => {
    try {
      set(false);
    } catch {
      // A terminal that has gone has no mode left to restore.
    }
  };
}

let isReadLeft = false;

/** A thread's read would swallow the next keys if it were cancelled, so it is left to the next reader. */
function leaveRead(stdin: NodeStream): void {
  const handOver = (event: unknown) => {
    if (event !== "data" && event !== "readable") return;
    isReadLeft = false;
    stdin.off("data", discard);
    stdin.off("newListener", handOver);
    stdin.ref();
  };
  const discard = () => {
    handOver("data");
    stdin.pause();
  };
  isReadLeft = true;
  stdin.on("data", discard);
  stdin.on("newListener", handOver);
  stdin.unref();
}

/**
 * On Windows, Node turns a read into one for a whole line when raw mode ends, and then waits for
 * that line. `pause()` stops the read only a tick later, so this does the same at once. To leave raw
 * mode after that tick would hand a raw terminal to a child process that starts before it.
 */
function stopReadNow({ _handle: handle, _readableState: state }: NodeStream): void {
  if (!handle?.reading || !state) return;
  handle.reading = state.reading = false;
  handle.readStop?.();
}

/** Reads standard input if there is a listener, in raw mode unless lines are wanted. Returns the undo. */
export function readStandardInput(
  listener: ByteListener | undefined,
  inLines: boolean,
): () => void {
  if (!listener) return enterRawMode(deno()?.stdin ?? node().stdin);
  // Node's stream lets go of standard input when it is paused.
  const { stdin } = node(), encoder = new TextEncoder();
  let isReadPending = false, hasStopped = false;
  const handlers = Object.entries({
    data(chunk: Uint8Array | string) {
      isReadPending = false;
      // The program may have given the stream an encoding.
      listener.data(typeof chunk === "string" ? encoder.encode(chunk) : chunk);
      isReadPending = true;
    },
    end: () => listener.end(),
    error: () => listener.end(),
  });
  const leaveRawMode = inLines ? () => {} : enterRawMode(deno()?.stdin ?? stdin);
  const listen = () => {
    if (hasStopped) return;
    isReadPending = true;
    for (const [event, handler] of handlers) stdin.on(event, handler);
    stdin.resume();
    if (stdin.readableEnded) listener.end();
  };
  // Under Deno 2.5, a stream that is resumed and paused in one turn is left reading. It finishes
  // resuming in a tick, which a key that is already waiting would overtake, unless it begins in one.
  const start = isReadLeft ? void listen() : setTimeout(() => node().nextTick(listen));
  return () => {
    hasStopped = true;
    clearTimeout(start);
    if (isReadPending && stdin._handle?.cancelHandle !== undefined) leaveRead(stdin);
    else stdin.pause();
    if (isWindows() && !deno()) stopReadNow(stdin);
    leaveRawMode();
    for (const [event, handler] of handlers) stdin.off(event, handler);
  };
}

/** It is polled, because under Deno a stream for it would need permission for every file. */
export function readControllingTerminal(listener: ByteListener): () => void {
  const fs = node().getBuiltinModule<Descriptors>("node:fs");
  const open = () => fs.openSync(CONTROLLING_TERMINAL, fs.constants.O_NONBLOCK);
  const device = deno()?.openSync(CONTROLLING_TERMINAL) ??
    new (node().getBuiltinModule<{ ReadStream: new (descriptor: number) => NodeStream }>("node:tty")
      .ReadStream)(open());
  const leaveRawMode = enterRawMode(device), descriptor = open(), buffer = new Uint8Array(1 << 16);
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
    if ("setRaw" in device) device.close();
    else device.destroy();
  };
}
