import {
  BOOLEAN,
  check,
  checkArea,
  checkOptions,
  INTEGER,
  MAX_SIZE,
  type Rules,
  SIZE,
  STRING,
} from "../core/check.ts";
import { type Block, type Measure, type Space, whenShown } from "../core/layout.ts";
import { largest } from "../core/numbers.ts";
import { paint, STYLE, type Style } from "../core/style.ts";
import { cellsOf, eachLine, fitLine, mapPens, PLAIN, sanitize, stripAnsi } from "../core/text.ts";
import {
  Control,
  type ControlEvents,
  type PointEvent,
  type TerminalEvent,
} from "../terminal/internal.ts";
import { growthFor } from "./box.ts";
import type { Widget } from "./widget.ts";

/** Options for {@link canvas}. */
export interface CanvasOptions {
  /** Columns. Defaults to what is offered, or with no limit, to what has been drawn. */
  width?: number;
  /** Rows, likewise. */
  height?: number;
  /** Whether it takes the focus. By default it does once it has keys, or listens for any. */
  focusable?: boolean;
}

/** The events of a canvas. */
export interface CanvasEvents extends ControlEvents {
  /** A frame is about to be drawn at this size. A listener may paint it. */
  draw: { width: number; height: number };
  /** A click, a drag or the wheel. A listener that returns `true` has used it. */
  point: PointEvent;
}

/** Cells to paint. Nothing outside them is an error: it is left out. */
export interface Canvas extends Widget<CanvasEvents> {
  /** Its columns, as last drawn unless they are fixed. */
  readonly width: number;
  /** Its rows, likewise. */
  readonly height: number;
  /** Puts a character or a text at a cell. A wide one that is half covered leaves a space. */
  set(x: number, y: number, text: string, style?: Style): void;
  /** The character at a cell, without its style. The second half of a wide one is `""`. */
  get(x: number, y: number): string;
  /** Blanks every cell. */
  clear(): void;
}

const RULES: Rules<CanvasOptions> = { width: SIZE, height: SIZE, focusable: BOOLEAN };

class CanvasView extends Control<CanvasEvents> implements Canvas {
  readonly grow: { width: boolean; height: boolean };
  readonly #options: CanvasOptions;
  /** Styled cells. A hole is a blank, and `""` is the second half of a wide character. */
  #rows: (string | undefined)[][] = [];
  #size = { width: 0, height: 0 };
  /** What its own `draw` listeners paint belongs to that frame, and asks for no other. */
  #isPainting = false;

  constructor(options: CanvasOptions) {
    super("draw", "point");
    this.#options = options;
    this.grow = growthFor(options);
  }

  override get focusable(): boolean {
    return this.#options.focusable ?? (this.events.isHeard("key") || this.bindings.length > 0);
  }

  get width(): number {
    return this.#options.width ?? this.#size.width;
  }

  get height(): number {
    return this.#options.height ?? this.#size.height;
  }

  set(x: number, y: number, text: string, style?: Style): void {
    check("x", x, INTEGER);
    check("y", y, INTEGER);
    check("text", text, STRING);
    if (style !== undefined) check("style", style, STYLE);
    eachLine(sanitize(text), Infinity, false, (line) => this.#put(x, y++, paint(line, style)));
    this.redraw();
  }

  #put(x: number, y: number, line: string): void {
    const { width = MAX_SIZE, height = MAX_SIZE } = this.#options, cells = cellsOf(line);
    const start = Math.max(0, x), end = Math.min(width, x + cells.length);
    if (y < 0 || y >= height || start >= end) return;
    const row = this.#rows[y] ??= [];
    const breakUp = (at: number) => {
      while (row[at] === "") row[at--] = undefined;
      row[at] = undefined;
    };
    if (row[start] === "") breakUp(start);
    for (let at = end; row[at] === ""; at++) row[at] = undefined;
    for (let at = start; at < end; at++) row[at] = cells[at - x];
    for (let at = start; row[at] === ""; at++) row[at] = undefined;
    if (cells[end - x] === "") breakUp(end - 1);
  }

  get(x: number, y: number): string {
    return stripAnsi(this.#rows[y]?.[x] ?? " ");
  }

  clear(): void {
    this.#rows = [];
    this.redraw();
  }

  override redraw(): void {
    if (!this.#isPainting) super.redraw();
  }

  protected override respond(event: TerminalEvent): boolean {
    return event.type === "point" ? this.events.emit("point", event) : super.respond(event);
  }

  protected widths(): Measure {
    const { width } = this.#options;
    return { min: width ?? 0, max: width ?? largest(this.#rows, (row) => row?.length ?? 0) };
  }

  #line(y: number, width: number): string {
    const row = this.#rows[y] ?? [];
    let line = "";
    for (let x = 0; x < Math.min(width, row.length); x++) line += row[x] ?? " ";
    // Each cell opens and closes its own style, which neighbours need not repeat.
    return fitLine(mapPens(line, (pen) => pen.over(PLAIN)), width, "left", "");
  }

  protected draw(space: Space): Block {
    const { width = space.width < Infinity ? space.width : this.widths().max } = this.#options;
    const { height = space.height ?? this.#rows.length } = this.#options;
    checkArea(width, height);
    const shown = this.#size, size = { width, height };
    [this.#size, this.#isPainting] = [size, true];
    try {
      this.events.emit("draw", size);
    } finally {
      [this.#size, this.#isPainting] = [this.host ? shown : size, false];
    }
    whenShown(() => this.#size = size);
    const columns = Math.min(width, space.width), rows = Math.min(height, space.height ?? Infinity);
    const lines = Array.from({ length: rows }, (_, y) => this.#line(y, columns));
    return { width: columns, lines, hiddenLines: height - rows };
  }
}

/**
 * Cells on which to set characters and styles. With listeners and keys, it is a widget of your own.
 *
 * @param options Its size, and whether it takes the focus.
 * @returns The widget.
 */
export function canvas(options: CanvasOptions = {}): Canvas {
  checkOptions(options, RULES);
  return new CanvasView(options);
}
