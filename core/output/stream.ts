// The standard streams: what they can show, and writing to them. Nothing here causes a prompt.
import type { Palette } from "../style/color.ts";

/** A standard stream that can be written to. */
export type StreamName = "stdout" | "stderr";

/** Whether a permission is held already. */
export function isGranted(permission: Deno.PermissionDescriptor): boolean {
  return Deno.permissions.querySync(permission).state === "granted";
}

/** A variable of the environment, if it may be read without a prompt. */
export function readVariable(variable: string): string | undefined {
  const alwaysReadable = variable === "NO_COLOR" || variable === "FORCE_COLOR";
  try {
    if (alwaysReadable || isGranted({ name: "env", variable })) return Deno.env.get(variable);
  } catch {
    // Denied outright, it counts as unset.
  }
}

/** The colour that a stream should get, by what it is and what the environment says. */
export function detectColor(isTerminal: boolean): Palette {
  const forced = readVariable("FORCE_COLOR");
  if (forced === "0" || forced === "false") return false;
  if (forced === "3") return true;
  if (!forced && (!isTerminal || readVariable("TERM") === "dumb")) return false;
  if (!forced && readVariable("NO_COLOR")) return "monochrome";
  if (/^(truecolor|24bit)$/.test(readVariable("COLORTERM") ?? "")) return true;
  return forced && forced !== "2" && !isTerminal ? 16 : 256;
}

/** Whether a stream is a terminal whose cursor may be moved: neither a dumb one nor a CI log. */
export function isScreen(stream: StreamName): boolean {
  return Deno[stream].isTerminal() && readVariable("TERM") !== "dumb" &&
    /^(|0|false)$/i.test(readVariable("CI") ?? "");
}

/** The size of the terminal, or 80 by 24 where it will not say. */
export function terminalSize(): { columns: number; rows: number } {
  try {
    const { columns, rows } = Deno.consoleSize();
    return { columns: columns || 80, rows: rows || 24 };
  } catch {
    return { columns: 80, rows: 24 };
  }
}

/** The width to lay out for: a terminal's own, and no limit in a pipe. */
export function streamWidth(stream: StreamName): number {
  return Deno[stream].isTerminal() ? terminalSize().columns : Infinity;
}

/** Writes all of the text. Returns `false` when the reader has gone away. */
export function writeAll(stream: StreamName, text: string): boolean {
  const bytes = new TextEncoder().encode(text);
  for (let written = 0; written < bytes.length;) {
    try {
      written += Deno[stream].writeSync(bytes.subarray(written));
    } catch (error) {
      const { code } = error as { code?: string };
      if (error instanceof Deno.errors.BrokenPipe || code === "EIO") return false;
      if (!(error instanceof Deno.errors.WouldBlock) && code !== "EAGAIN") throw error;
      // Another user of the descriptor made it non-blocking: give the reader a moment.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
  return true;
}
