import { arrayOf, check, checkOptions, type Rules, STRING, wholeNumber } from "../../core/check.ts";
import {
  type Block,
  clipBlock,
  currentTheme,
  linesBlock,
  type Measure,
  type Space,
} from "../../core/layout.ts";
import { largest } from "../../core/numbers.ts";
import { inCharset } from "../../core/style.ts";
import { fitLine, sanitizeLine, stringWidth } from "../../core/text.ts";
import { Control } from "../../terminal/internal.ts";
import {
  type Paints,
  type Widget,
  WIDGET_RULES,
  type WidgetOptions,
  widgetPaints,
} from "../widget.ts";
import { Ticker } from "./ticker.ts";

/** Options for {@link spinner}. */
export interface SpinnerOptions extends WidgetOptions {
  /** The pictures that take turns. Defaults to turning dots. */
  frames?: readonly string[];
  /** Milliseconds from one picture to the next. Defaults to 80. */
  interval?: number;
}

/** A sign that work goes on. It turns only while it is on the screen, and never takes the focus. */
export interface Spinner extends Widget {
  /** The text after it. */
  text: string;
  /** Changes that text. */
  setText(text: string): void;
  /** Stops with `✓`, and other text if that is given. */
  succeed(text?: string): void;
  /** Stops with `✗`, and other text if that is given. */
  fail(text?: string): void;
  /** Turns again, with other text if that is given. */
  start(text?: string): void;
}

const RULES: Rules<SpinnerOptions> = {
  ...WIDGET_RULES,
  frames: {
    ...arrayOf(STRING),
    expects: "an array of one string or more",
    allows: (frames: string[]) => frames.length > 0,
  },
  interval: wholeNumber(1),
};

/** The pictures of a spinner that has none of its own, in the charset in force. */
export function spinnerFrames(): string[] {
  return [...inCharset("⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏", "|/-\\")];
}

/** The milliseconds from one of those to the next. */
export const SPINNER_MS = 80;

class SpinnerView extends Control implements Spinner {
  readonly #frames: string[] | undefined;
  readonly #paint: () => Paints;
  readonly #ticker: Ticker;
  #text = "";
  /** How it ended, once it has stopped. */
  #outcome: "success" | "error" | undefined;

  constructor(text: string, options: SpinnerOptions) {
    super();
    const frames = options.frames?.map(sanitizeLine);
    const width = largest(frames ?? [], (frame) => stringWidth(frame));
    this.#frames = frames?.map((frame) => fitLine(frame, width));
    this.#paint = widgetPaints(options);
    this.#ticker = new Ticker(options.interval ?? SPINNER_MS, () => this.redraw());
    this.setText(text);
  }

  override get focusable(): boolean {
    return false;
  }

  get text(): string {
    return this.#text;
  }

  set text(text: string) {
    this.setText(text);
  }

  setText(text: string): void {
    check("text", text, STRING);
    this.#text = text;
    this.redraw();
  }

  succeed(text = this.#text): void {
    this.#become("success", text);
  }

  fail(text = this.#text): void {
    this.#become("error", text);
  }

  start(text = this.#text): void {
    this.#become(undefined, text);
  }

  #become(outcome: "success" | "error" | undefined, text: string): void {
    check("text", text, STRING);
    this.#outcome = outcome;
    this.hostsChanged();
    this.setText(text);
  }

  protected override hostsChanged(): void {
    this.#ticker.running = this.host !== undefined && !this.#outcome;
  }

  protected widths(): Measure {
    const max = this.draw({ width: Infinity }).width;
    return { min: max, max };
  }

  protected draw({ width, height }: Space): Block {
    const paint = this.#paint(), outcome = this.#outcome, frames = this.#frames ?? spinnerFrames();
    const mark = outcome
      ? paint[outcome === "error" ? "message" : "bar"](currentTheme().glyphs[outcome])
      : paint.focus(this.#ticker.frameOf(frames));
    const text = this.#text && ` ${paint.text(sanitizeLine(this.#text))}`;
    return clipBlock(linesBlock([mark + text], width), width, height);
  }
}

/**
 * A sign that work goes on, for an app or for `live()`.
 *
 * @param text What stands after it.
 * @param options Its pictures and their pace.
 * @returns The widget.
 */
export function spinner(text: string = "", options: SpinnerOptions = {}): Spinner {
  checkOptions(options, RULES);
  return new SpinnerView(text, options);
}
