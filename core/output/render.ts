// Where blocks leave the library: as a string, or on a stream.
import { check, checkOptions, either, oneOf, ROOM, type Rules } from "../check.ts";
import { markHidden } from "../layout/block.ts";
import { currentTheme, inContext, renderChild } from "../layout/context.ts";
import { type Block, CONTENT, type Content } from "../layout/renderable.ts";
import { toRenderable } from "../layout/text.ts";
import { terminalSize } from "../runtime/streams.ts";
import { COLOR_DEPTH, type ColorDepth, type Palette, reduceColor } from "../style/color.ts";
import type { Theme } from "../style/theme.ts";
import { ownTheme, THEME } from "../style/theming.ts";
import { Printer } from "./printer.ts";
import { streamWidth } from "./stream.ts";

/** Options for {@link render}. */
export interface RenderOptions {
  /** The most columns to use. Defaults to no limit. */
  width?: number;
  /** The most rows to use. Defaults to no limit. */
  height?: number;
  /** The colour to keep. Defaults to `false`, which leaves no escape sequence at all. */
  color?: ColorDepth;
  /** Merges over the default theme. */
  theme?: Theme;
}

/** Options for {@link print}. */
export interface PrintOptions {
  /** Where to write. Defaults to `"stdout"`. */
  stream?: "stdout" | "stderr";
  /** The most columns to use. Defaults to the terminal's width, and no limit in a pipe. */
  width?: number;
  /** The most rows to use. `"screen"` is the terminal's height, less room for the prompt. */
  height?: number | "screen";
  /** The colour to keep. Defaults to what the stream and the environment allow. */
  color?: ColorDepth;
  /** Merges over the default theme. */
  theme?: Theme;
}

/** The rules of {@link RenderOptions}. */
export const RENDER_RULES: Rules<RenderOptions> = {
  width: ROOM,
  height: ROOM,
  color: COLOR_DEPTH,
  theme: THEME,
};
/** The rules of {@link PrintOptions}. */
export const PRINT_RULES: Rules<PrintOptions> = {
  ...RENDER_RULES,
  height: either(ROOM, oneOf("screen")),
  stream: oneOf("stdout", "stderr"),
};
const PROMPT_ROWS = 2;
const CHUNK_LINES = 128;

/** A block's line as it is shown: colour reduced, and no unstyled spaces at the end. */
export function finishLine(line: string, color: Palette): string {
  const reduced = reduceColor(line, color);
  let end = reduced.length;
  while (end > 0 && reduced.charCodeAt(end - 1) === 0x20) end--;
  return reduced.slice(0, end);
}

/** The method of a renderable that can draw a few lines at a time, and so is never held whole. */
export const IN_PIECES = Symbol("draws in pieces");

/** A renderable with that method. Stacked, the pieces are what `render({ width })` gives. */
export interface Piecewise {
  [IN_PIECES](width: number): Iterable<Block>;
}

function piecesOf(content: Content, width: number, height = Infinity): Iterable<Block> {
  check("content", content, CONTENT);
  const renderable = toRenderable(content), bounded = height < Infinity;
  if (!bounded && IN_PIECES in renderable) return (renderable as Piecewise)[IN_PIECES](width);
  const block = renderChild(renderable, { width, height: bounded ? height : undefined });
  return [typeof content === "string" ? block : markHidden(block, width)];
}

/** Hands `take` the finished text, some lines at a time, until it returns `false`. */
function eachChunk(
  content: Content,
  { width = Infinity, height, color = false, theme }: Omit<RenderOptions, "color"> & {
    color?: Palette;
  },
  take: (lines: string) => boolean,
): void {
  // With states of its own, a `render` inside a frame's drawing is no part of that frame.
  const context = {
    theme: currentTheme().with(ownTheme(theme)),
    isPlain: color === false,
    isInPane: false,
    views: new Map(),
    view: undefined,
  };
  inContext(() => {
    let chunk: string[] = [];
    for (const { lines } of piecesOf(content, width, height)) {
      for (const line of lines) {
        if (chunk.length === CHUNK_LINES) {
          if (!take(chunk.join("\n"))) return;
          chunk = [];
        }
        chunk.push(finishLine(line, color));
      }
    }
    take(chunk.join("\n"));
  }, context);
}

/**
 * Lays content out as a string, with no final newline. It never looks at the terminal.
 *
 * @param content Text or any renderable.
 * @param options The room and the colour.
 * @returns The lines, joined by `\n`.
 */
export function render(content: Content, options: RenderOptions = {}): string {
  checkOptions(options, RENDER_RULES);
  let text: string | undefined;
  eachChunk(content, options, (lines) => {
    try {
      text = text === undefined ? lines : `${text}\n${lines}`;
    } catch (cause) {
      throw new RangeError("Cannot render so much as one string: use print() or streamTable()", {
        cause,
      });
    }
    return true;
  });
  return text!;
}

/**
 * Writes content and a newline. A terminal gets its own width and colour; a pipe gets the natural
 * width and plain text. When the reader closes the pipe, printing stops quietly.
 *
 * @param content Text or any renderable.
 * @param options The stream, and the room and colour when they should not be detected.
 */
export function print(content: Content, options: PrintOptions = {}): void {
  checkOptions(options, PRINT_RULES);
  const { stream = "stdout", width = streamWidth(stream) } = options;
  const printer = new Printer(stream, options.color), { isTerminal, color } = printer;
  const screen = () => isTerminal ? Math.max(1, terminalSize().rows - PROMPT_ROWS) : undefined;
  const height = options.height === "screen" ? screen() : options.height;
  eachChunk(
    content,
    { width, height, color, theme: options.theme },
    (lines) => printer.write(lines),
  );
}
