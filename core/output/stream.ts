// What a standard stream can show.
import { isWindows } from "../runtime/globals.ts";
import { isTerminal, readVariable, type StreamName, terminalSize } from "../runtime/streams.ts";
import type { Palette } from "../style/color.ts";

/** The colour that a stream should get, by what it is and what the environment says. */
export function detectColor(isTerminal: boolean): Palette {
  const forced = readVariable("FORCE_COLOR");
  if (forced === "0" || forced === "false") return false;
  if (forced === "3") return true;
  if (!forced && (!isTerminal || readVariable("TERM") === "dumb")) return false;
  if (!forced && readVariable("NO_COLOR")) return "monochrome";
  if (/^(truecolor|24bit)$/.test(readVariable("COLORTERM") ?? "")) return true;
  // Windows has had 24-bit colour since build 14931, and sets no variable to say so.
  if (isTerminal && forced !== "2" && isWindows()) return true;
  return forced && forced !== "2" && !isTerminal ? 16 : 256;
}

/** Whether a stream is a terminal whose cursor may be moved: neither a dumb one nor a CI log. */
export function isScreen(stream: StreamName): boolean {
  return isTerminal(stream) && readVariable("TERM") !== "dumb" &&
    /^(|0|false)$/i.test(readVariable("CI") ?? "");
}

/** The width to lay out for: a terminal's own, and no limit in a pipe. */
export function streamWidth(stream: StreamName): number {
  return isTerminal(stream) ? terminalSize().columns : Infinity;
}
