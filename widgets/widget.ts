// What every widget has in common, as its user sees it.
import type { Rules } from "../core/check.ts";
import { type Block, viewOf } from "../core/layout.ts";
import {
  type Painter,
  painters,
  type Parts,
  perTheme,
  type Style,
  stylesRule,
} from "../core/style.ts";
import type { Component, ControlEvents, Interactive, RunOptions } from "../terminal/internal.ts";

/** The styles of a widget's parts. Each widget uses those that it has. */
export interface WidgetStyles {
  /** Its own text. In a container or a window, all of the inside, background included. */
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

const PARTS: Parts<keyof WidgetStyles> = {
  text: [],
  focus: ["accent"],
  active: ["selected"],
  pressed: ["selected", "title", "success"],
  border: ["hint", "border"],
  title: ["title"],
  hint: ["hint"],
  message: ["error"],
  match: ["selected", "match"],
  bar: ["success"],
};

/** The rules of {@link WidgetOptions}. */
export const WIDGET_RULES: Rules<WidgetOptions> = { styles: stylesRule(PARTS) };

/** What gives a widget's painters in the theme in force. `roles` replaces those of some parts. */
export function widgetPaints(
  { styles }: WidgetOptions,
  roles?: Partial<typeof PARTS>,
): () => Paints {
  return perTheme(() => painters({ ...PARTS, ...roles }, styles));
}

/** The rows that a scrolling widget takes where there is no limit. */
export const NATURAL_HEIGHT = 20;

/** The rows that one turn of the wheel scrolls. */
export const WHEEL_ROWS = 3;

/** Whether anything in a block can have the focus, as it was drawn there. */
export function holdsFocusable({ regions = [] }: Block): boolean {
  return regions.some((region) =>
    viewOf(region)?.focusable ?? (region.target as Component).focusable
  );
}
