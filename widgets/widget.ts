// What every widget has: styles, a way to run alone, and Escape to end such a run.
import type { Rules } from "../core/check.ts";
import type { Renderable } from "../core/layout.ts";
import { type Painter, painters, type Style, stylesRule } from "../core/style.ts";
import {
  type Component,
  Control,
  type ControlEvents,
  type Interactive,
  keyName,
  run,
  type RunOptions,
  type TerminalEvent,
} from "../terminal/internal.ts";

/** The styles of a widget's parts. Each widget uses those that it has. */
export interface WidgetStyles {
  /** Its own text. */
  text?: Style;
  /** The border, brackets and label of what has the focus. */
  focus?: Style;
  /** The button, choice or row that Enter would act on. */
  active?: Style;
  /** A pressed button. */
  pressed?: Style;
  /** Borders and brackets. */
  border?: Style;
  /** A title. */
  title?: Style;
  /** Placeholders, line numbers, status lines, and what is disabled. */
  hint?: Style;
  /** Invalid text, and the message that says why. */
  message?: Style;
  /** What a search has found. */
  match?: Style;
  /** A progress bar, a spinner and a tick. */
  bar?: Style;
}

/** The options of every widget. */
export interface WidgetOptions {
  /** Styles that replace the defaults, part by part. */
  styles?: WidgetStyles;
}

/** A widget. It prints as it would appear, runs alone, and goes into any layout. */
export interface Widget<Events = ControlEvents, Answer = unknown>
  extends Interactive<Events, Answer> {
  /** Runs it alone, at the cursor. Resolves with its answer, or with `undefined` on Escape. */
  request(options?: RunOptions): Promise<Answer | undefined>;
}

/** A painter for each part. */
export type Paints = Record<keyof WidgetStyles, Painter>;

const STYLES: Required<WidgetStyles> = {
  text: {},
  focus: { fg: "cyan" },
  active: { inverse: true },
  pressed: { fg: "green", inverse: true, bold: true },
  border: { dim: true },
  title: { bold: true },
  hint: { dim: true },
  message: { fg: "red" },
  match: { fg: "black", bg: "yellow", bold: true, underline: true },
  bar: { fg: "green" },
};

/** The rules of {@link WidgetOptions}. */
export const WIDGET_RULES: Rules<WidgetOptions> = { styles: stylesRule(STYLES) };

/** The rows that a scrolling widget takes where there is no limit. */
export const NATURAL_HEIGHT = 20;

/** The rows that one turn of the wheel scrolls. */
export const WHEEL_ROWS = 3;

/** Whether a renderable is a component that can have the focus now. */
export function isFocusable(content: Renderable): boolean {
  return (content as Component).focusable === true;
}

/** The base of the widgets. */
export abstract class WidgetView<Events extends ControlEvents = ControlEvents, Answer = unknown>
  extends Control<Events, Answer>
  implements Widget<Events, Answer> {
  protected readonly paint: Paints;

  constructor({ styles }: WidgetOptions, ...events: (keyof Events)[]) {
    super(...events);
    this.paint = painters(STYLES, styles);
  }

  /** Whether the focus is on it, or on something inside it. */
  get hasFocus(): boolean {
    return this.host?.hasFocus === true;
  }

  /** Emits an answer, and ends a run of its own. Returns whether anything came of that. */
  protected answer<Name extends keyof Events>(
    name: Name,
    detail: Events[Name],
    result: Answer | undefined,
  ): boolean {
    const heard = this.isHeard(name);
    this.emit(name, detail);
    return this.finishAlone(result) || heard;
  }

  override handle(event: TerminalEvent): boolean {
    return super.handle(event) ||
      (event.type === "key" && keyName(event) === "escape" && this.finishAlone(undefined));
  }

  request(options: RunOptions = {}): Promise<Answer | undefined> {
    return run<Answer>(this, options);
  }
}
