import {
  arrayOf,
  check,
  checkOptions,
  FINITE,
  FUNCTION,
  numberRule,
  oneOf,
  type Rules,
  SIZE,
  STRING,
} from "../../core/check.ts";
import {
  type Block,
  clipBlock,
  currentTheme,
  type Measure,
  type Space,
} from "../../core/layout.ts";
import { clamp, sum } from "../../core/numbers.ts";
import { drawBar, words } from "../../core/style.ts";
import { fitLine, sanitizeLine, shorten, spaces, stringWidth } from "../../core/text.ts";
import { Control } from "../../terminal/internal.ts";
import {
  type Paints,
  type Widget,
  WIDGET_RULES,
  type WidgetOptions,
  widgetPaints,
} from "../widget.ts";
import { ProgressRate } from "./progress_rate.ts";
import { Ticker } from "./ticker.ts";

/** A figure after the bar: `42%`, `42/100`, `7.5/s`, `0:08 left` or `0:05`. */
export type ProgressFigure = "percent" | "count" | "rate" | "timeLeft" | "elapsed";

/** Options for {@link progressBar}. */
export interface ProgressBarOptions extends WidgetOptions {
  /** How much is done at first. Defaults to 0. */
  value?: number;
  /** How much there is to do. Defaults to 100. `Infinity` stands for an unknown amount. */
  total?: number;
  /** Text before the bar. */
  label?: string;
  /** Columns, with label and figures. Defaults to what is offered. */
  width?: number;
  /** The figures, of which the last give way where there is no room. Defaults to all but `"elapsed"`. */
  show?: readonly ProgressFigure[];
  /** `"line"` is a thin bar, so that stacked ones do not merge. Defaults to `"block"`. */
  variant?: "block" | "line";
  /** Spells an amount in the count and the rate, as `format` of `@std/fmt/bytes` does. */
  format?(amount: number): string;
  /** The clock, in milliseconds. Defaults to `performance.now`. */
  now?(): number;
}

/** A progress bar. It never takes the focus. */
export interface ProgressBar extends Widget {
  /** How much is done. */
  value: number;
  /** How much there is to do. */
  total: number;
  /** Text before the bar. */
  label: string;
  /** Adds to the value: 1, unless told otherwise. */
  advance(amount?: number): void;
}

const FIGURES = ["percent", "count", "rate", "timeLeft"] as const;
const RULES: Rules<ProgressBarOptions> = {
  ...WIDGET_RULES,
  value: FINITE,
  total: numberRule("a number of 0 or more", (total) => total >= 0),
  label: STRING,
  width: SIZE,
  show: arrayOf(oneOf(...FIGURES, "elapsed")),
  variant: oneOf("block", "line"),
  format: FUNCTION,
  now: FUNCTION,
};
const NATURAL_BAR = 30, LEAST_BAR = 8;
/** How often the rate and the time left are brought up to date while the value stands still. */
const REFRESH_MS = 1000;
/** The widths that figures are padded to, so that the bar does not twitch. */
const RATE_WIDTH = 7, TIME_WIDTH = 9;

function shortNumber(amount: number): string {
  const power = clamp(Math.floor(Math.log10(Math.abs(amount) + 0.5) / 3), 0, 4);
  const scaled = amount / 1000 ** power;
  return scaled.toFixed(Math.abs(scaled) < 99.95 ? 1 : 0) + ["", "k", "M", "G", "T"][power];
}

function clockTime(seconds: number): string {
  const whole = Math.ceil(seconds), two = (part: number) => String(part % 60).padStart(2, "0");
  const minutes = Math.floor(whole / 60), hours = Math.floor(minutes / 60);
  return `${hours > 0 ? `${hours}:${two(minutes)}` : minutes}:${two(whole)}`;
}

class ProgressBarView extends Control implements ProgressBar {
  readonly grow: { width: boolean };
  readonly #options: ProgressBarOptions;
  readonly #paint: () => Paints;
  readonly #start: number;
  /** When it reached its total, which stops the time that has elapsed. */
  #end: number | undefined;
  #total: number;
  #label: string;
  #value: number;
  readonly #rate: ProgressRate;
  readonly #ticker = new Ticker(REFRESH_MS, () => this.redraw());

  constructor(options: ProgressBarOptions) {
    super();
    this.#paint = widgetPaints(options, { bar: ["accent"] });
    this.#options = options;
    this.grow = { width: options.width === undefined };
    this.#total = options.total ?? 100;
    this.#label = options.label ?? "";
    this.#value = options.value ?? 0;
    this.#rate = new ProgressRate(this.#start = this.#now, this.#value);
    this.#keepTime();
  }

  get #now(): number {
    return this.#options.now?.() ?? performance.now();
  }

  #keepTime(): void {
    const show: readonly string[] = this.#options.show ?? FIGURES,
      isDone = this.#value >= this.#total;
    const mayStall = (show.includes("rate") || show.includes("timeLeft")) && this.#rate.at() > 0;
    this.#end = isDone ? this.#end ?? this.#now : undefined;
    this.#ticker.running = this.host !== undefined && !isDone &&
      (mayStall || show.includes("elapsed"));
  }

  protected override hostsChanged(): void {
    this.#keepTime();
  }

  override get focusable(): boolean {
    return false;
  }

  get value(): number {
    return this.#value;
  }

  set value(value: number) {
    check("value", value, FINITE);
    this.#rate.record(this.#now, this.#value = value);
    this.#keepTime();
    this.redraw();
  }

  get total(): number {
    return this.#total;
  }

  set total(total: number) {
    check("total", total, RULES.total);
    this.#total = total;
    this.#keepTime();
    this.redraw();
  }

  get label(): string {
    return this.#label;
  }

  set label(label: string) {
    check("label", label, STRING);
    this.#label = label;
    this.redraw();
  }

  advance(amount = 1): void {
    check("amount", amount, FINITE);
    this.value += amount;
  }

  get #fraction(): number {
    return this.#total === 0 ? 1 : clamp(this.value / this.#total, 0, 1);
  }

  #figures(): string[] {
    const { format, show = FIGURES } = this.#options, { value, total } = this;
    const rate = this.#rate.at(value < total ? this.#now : undefined);
    const known = total < Infinity, { hint } = this.#paint();
    const spell = (amount: number) =>
      sanitizeLine(String(format?.(amount) ?? Math.round(amount * 100) / 100));
    const left = value >= total
      ? words().progressDone
      : rate > 0
      ? words().timeLeft(clockTime((total - value) / rate))
      : rate === 0
      ? words().stalled
      : "";
    const flushRight = (text: string, width: number) =>
      spaces(Math.max(0, width - stringWidth(text))) + text;
    const figures = {
      // Rounding down keeps 100% for the end.
      percent: known && `${Math.floor(this.#fraction * 100 + 1e-9)}%`.padStart(4),
      count: known ? `${spell(value).padStart(spell(total).length)}/${spell(total)}` : spell(value),
      rate: hint(
        flushRight(
          rate >= 0 ? words().perSecond(format ? spell(rate) : shortNumber(rate)) : "",
          RATE_WIDTH,
        ),
      ),
      timeLeft: known && hint(flushRight(left, TIME_WIDTH)),
      elapsed: hint(clockTime(Math.floor(((this.#end ?? this.#now) - this.#start) / 1000))),
    };
    return show.flatMap((name) => figures[name] ? ` ${figures[name]}` : []);
  }

  #bar(width: number): string {
    return drawBar(this.#fraction, width, this.#options.variant, this.#paint());
  }

  get #lead(): string {
    return this.#label && `${this.#paint().text(sanitizeLine(this.#label))} `;
  }

  protected widths(): Measure {
    const { width } = this.#options, text = stringWidth(this.#lead + this.#figures().join(""));
    return { min: width ?? text + LEAST_BAR, max: width ?? text + NATURAL_BAR };
  }

  protected draw(space: Space): Block {
    const fills = this.grow.width && space.width < Infinity;
    const width = fills ? space.width : Math.min(space.width, this.widths().max);
    const figures = this.#figures(), rest = () => width - sum(figures.map((f) => stringWidth(f)));
    const wanted = LEAST_BAR + stringWidth(this.#lead);
    while (figures.length > 1 && rest() < wanted) figures.pop();
    const lead = shorten(
      this.#lead,
      Math.max(0, rest() - LEAST_BAR),
      `${currentTheme().glyphs.ellipsis} `,
    );
    const line = lead + this.#bar(Math.max(0, rest() - stringWidth(lead))) + figures.join("");
    return clipBlock({ width, lines: [fitLine(line, width)] }, width, space.height);
  }
}

/**
 * A bar with the percentage, the count, the rate and the time left. It redraws by itself in an app,
 * and in `live()`.
 *
 * @param options The total, the label, and which figures show.
 * @returns The widget.
 */
export function progressBar(options: ProgressBarOptions = {}): ProgressBar {
  checkOptions(options, RULES);
  return new ProgressBarView(options);
}
