// The standard streams and the environment. Nothing here causes a prompt for a permission.
import { deno, hasProcess, isGranted, isNotebook, isWindows, node } from "./globals.ts";

/** A standard stream that can be written to. */
export type StreamName = "stdout" | "stderr";

/** A variable of the environment, if it may be read. */
export function readVariable(variable: string): string | undefined {
  const alwaysReadable = variable === "NO_COLOR" || variable === "FORCE_COLOR";
  try {
    if (!deno()) return node().env[variable];
    if (alwaysReadable || isGranted({ name: "env", variable })) return deno()!.env.get(variable);
  } catch {
    // Denied outright, or with no environment at all, it counts as unset.
  }
}

/** Whether a stream is a terminal. */
export function isTerminal(stream: StreamName | "stdin"): boolean {
  // A kernel inherits the terminal of its server, which is not where the cell shows.
  if (isNotebook()) return false;
  return deno()?.[stream].isTerminal() ?? (hasProcess() && node()[stream].isTTY === true);
}

/** The size of the terminal, or 80 by 24 where it will not say. */
export function terminalSize(): { columns: number; rows: number } {
  try {
    const { columns, rows } = deno()?.consoleSize() ??
      node()[isTerminal("stdout") ? "stdout" : "stderr"];
    return { columns: columns || 80, rows: rows || 24 };
  } catch {
    return { columns: 80, rows: 24 };
  }
}

function writeSome(stream: StreamName, bytes: Uint8Array): number {
  return deno()?.[stream].writeSync(bytes) ?? node()
    .getBuiltinModule<{ writeSync(descriptor: number, bytes: Uint8Array): number }>("node:fs")
    .writeSync(stream === "stdout" ? 1 : 2, bytes);
}

/**
 * What Node's console has queued for a full pipe must come first. And a Windows terminal reads bytes
 * in its code page, whereas the stream gives it characters, and does so before it returns.
 */
function needsNodeStream(stream: StreamName): boolean {
  return !deno() && (node()[stream].writableLength > 0 || (isWindows() && isTerminal(stream)));
}

/** Writes all of the text. Returns `false` when the reader has gone away. */
export function writeAll(stream: StreamName, text: string): boolean {
  if (isNotebook()) {
    console[stream === "stdout" ? "log" : "error"]("%s", text.replace(/\n$/, ""));
    return true;
  }
  if (needsNodeStream(stream)) {
    node()[stream].write(text);
    return true;
  }
  const bytes = new TextEncoder().encode(text);
  for (let written = 0; written < bytes.length;) {
    try {
      written += writeSome(stream, bytes.subarray(written));
    } catch (error) {
      const { code, name } = error as Error & { code?: string };
      if (name === "BrokenPipe" || code === "EPIPE" || code === "EIO") return false;
      if (name !== "WouldBlock" && code !== "EAGAIN") throw error;
      // Another user of the descriptor made it non-blocking: give the reader a moment.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
  return true;
}
