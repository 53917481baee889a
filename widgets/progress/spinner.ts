import { arrayOf, check, checkOptions, type Rules, STRING, wholeNumber } from "../../core/check.ts";
import { type Block, clipBlock, linesBlock, type Measure, type Space } from "../../core/layout.ts";
import { largest } from "../../core/numbers.ts";
import { fitLine, sanitizeLine, stringWidth } from "../../core/text.ts";
import type { Host } from "../../terminal/internal.ts";
import { type Widget, WIDGET_RULES, type WidgetOptions, WidgetView } from "../widget.ts";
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

class SpinnerView extends WidgetView implements Spinner {
  readonly #frames: string[];
  readonly #ticker: Ticker;
  #text = "";
  #turn = 0;
  /** The mark that stands in its place once it has stopped. */
  #outcome: string | undefined;

  constructor(text: string, options: SpinnerOptions) {
    super(options);
    const frames = (options.frames ?? [..."⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏"]).map(sanitizeLine);
    const width = largest(frames, (frame) => stringWidth(frame));
    this.#frames = frames.map((frame) => this.paint.focus(fitLine(frame, width)));
    this.#ticker = new Ticker(options.interval ?? 80, () => {
      this.#turn++;
      this.redraw();
    });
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
    this.#become(this.paint.bar("✓"), text);
  }

  fail(text = this.#text): void {
    this.#become(this.paint.message("✗"), text);
  }

  start(text = this.#text): void {
    this.#become(undefined, text);
  }

  #become(outcome: string | undefined, text: string): void {
    check("text", text, STRING);
    this.#outcome = outcome;
    this.#keepTime();
    this.setText(text);
  }

  #keepTime(): void {
    this.#ticker.running = this.host !== undefined && !this.#outcome;
  }

  override attach(host: Host): () => void {
    const detach = super.attach(host);
    this.#keepTime();
    return () => {
      detach();
      this.#keepTime();
    };
  }

  protected widths(): Measure {
    const max = this.draw({ width: Infinity }).width;
    return { min: max, max };
  }

  protected draw({ width, height }: Space): Block {
    const mark = this.#outcome ?? this.#frames[this.#turn % this.#frames.length];
    const text = this.#text && ` ${this.paint.text(sanitizeLine(this.#text))}`;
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
