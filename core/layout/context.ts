// What a drawing knows besides its space, and how a container calls its children.
//
// Drawing changes nothing. What a widget must remember of a frame, such as its scroll position, goes
// into a view state, which travels with its region and is committed if that frame is shown.
import { BUILT_IN_THEME, type FullTheme } from "../style/theme.ts";
import type { Words } from "../style/words.ts";
import type { Block, Measure, Region, Renderable, Space } from "./renderable.ts";

const MAX_DEPTH = 200;

/** What a widget will remember of one drawing, if that is shown. */
export interface ViewState {
  readonly commits: (() => void)[];
  /** The theme that it was drawn in, which its overlays take. */
  readonly theme: FullTheme;
  /** Whether it can have the focus, where that depends on how it was drawn. */
  focusable?: boolean;
  /** The row of its cursor, which whatever scrolls around it keeps in view. */
  cursorRow?: number;
  /** Whether it scrolls over the focus, which the user may then have scrolled out of sight. */
  scrollsFocus?: boolean;
}

/** The surroundings of one pass of measuring and drawing. */
export interface RenderContext {
  theme: FullTheme;
  /** Whether this is the frame that a run leaves behind. */
  isFinal: boolean;
  /** Whether the output will have no escape sequences, and so no links. */
  isPlain?: boolean;
  /** Whether this is the frame of a running app. */
  isInPane?: boolean;
  /** What has been computed, by theme, owner and key. */
  memo: Map<FullTheme, WeakMap<object, Map<unknown, unknown>>>;
  /** The state of each widget's latest drawing. */
  views: Map<Renderable, ViewState>;
  /** That of the widget which is being drawn. */
  view?: ViewState;
  /** On a screen, the data that this frame has read. */
  read?: Set<Watched>;
}

/** Data that calls its watchers when it changes. */
export interface Watched {
  readonly watchers: Set<() => void>;
}

/** A key that survives when a container, a user's own too, spreads a region into a new one. */
const VIEW = Symbol("view state");

// Rendering is synchronous, so these describe the one call stack and are at rest between calls.
let depth = 0;
let context: RenderContext | undefined;

let defaultTheme = BUILT_IN_THEME;
/** Each is called when the default theme is another. */
export const themeWatchers: Set<() => void> = new Set();

/** Changes the default theme, and returns the one before. */
export function replaceDefaultTheme(next: (last: FullTheme) => FullTheme): FullTheme {
  const last = defaultTheme;
  defaultTheme = next(last);
  for (const watcher of themeWatchers) watcher();
  return last;
}

/** The theme in force. */
export function currentTheme(): FullTheme {
  return context?.theme ?? defaultTheme;
}

/** Knows whose words the code that is running says, through any `await`. */
export interface Speaker {
  run<Result>(words: () => Words, work: () => Result): Result;
  getStore(): (() => Words) | undefined;
}

/** Made once a run has words other than the default theme's, so that other programs pay nothing. */
let speaker: Speaker | undefined;

/** The words of what is being drawn, or else of the run that is at work. Do not keep the answer. */
export function words(): Words {
  return context?.theme.words ?? speaker?.getStore()?.() ?? defaultTheme.words;
}

/** Runs `work`, and all that it sets off, with these words for what it says outside a drawing. */
export function withWords<Result>(
  given: () => Words,
  work: () => Result,
  newSpeaker: () => Speaker | undefined,
): Result {
  if (given() !== defaultTheme.words) speaker ??= newSpeaker();
  return speaker ? speaker.run(given, work) : work();
}

/** Whether a pass is under way. */
export function isDrawing(): boolean {
  return context !== undefined;
}

/** Makes the frame that is being drawn, if any, depend on some data. */
export function noteRead(data: Watched): void {
  context?.read?.add(data);
}

/** Whether what is being drawn is the frame that a run leaves behind. */
export function isFinalFrame(): boolean {
  return context?.isFinal === true;
}

/** Whether what is being measured or drawn is in an app that is on a screen, and not printed. */
export function isInPane(): boolean {
  return context?.isInPane === true;
}

/** Whether a link will reach the reader. */
export function keepsLinks(): boolean {
  return !context?.isPlain;
}

/** Runs `work` in the pass that is under way, or in a new one, with any changes to its context. */
export function inContext<Result>(work: () => Result, changes?: Partial<RenderContext>): Result {
  const outer = context;
  if (outer && !changes) return work();
  const base = outer ?? { theme: defaultTheme, isFinal: false, memo: new Map(), views: new Map() };
  context = { ...base, ...changes };
  try {
    return work();
  } finally {
    context = outer;
  }
}

/** Computes a value once for a whole pass, so that measuring and then drawing reads data once. */
export function oncePerPass<Value>(owner: object, key: unknown, compute: () => Value): Value {
  if (!context) return compute();
  let owners = context.memo.get(context.theme);
  if (!owners) context.memo.set(context.theme, owners = new WeakMap());
  let values = owners.get(owner);
  if (!values) owners.set(owner, values = new Map());
  if (!values.has(key)) values.set(key, compute());
  return values.get(key) as Value;
}

/** Draws a widget with a new view state. Without a widget, as in measuring, the state is dropped. */
export function withViewState<Result>(widget: Renderable | undefined, draw: () => Result): Result {
  const view: ViewState = { commits: [], theme: currentTheme() };
  return inContext(() => {
    if (widget) context!.views.set(widget, view);
    return draw();
  }, { view });
}

/** Adds to the view state of the widget that is being drawn. */
export function whenShown(commit: () => void, focusable?: boolean): void {
  if (!context?.view) return;
  context.view.commits.push(commit);
  context.view.focusable = focusable ?? context.view.focusable;
}

/** Says which row of the widget that is being drawn has its cursor. */
export function noteCursorRow(row: number): void {
  if (context?.view) context.view.cursorRow = row;
}

/** Says that the widget which is being drawn scrolls over what has the focus. */
export function noteScrollsFocus(): void {
  if (context?.view) context.view.scrollsFocus = true;
}

/** The view state that came with a region. */
export function viewOf(region: Region): ViewState | undefined {
  return (region as { [VIEW]?: ViewState })[VIEW];
}

function descend<Result>(child: Renderable, work: () => Result): Result {
  // Text and our own wrappers are not levels that the caller made.
  const step = "transparent" in child ? 0 : 1;
  if (depth + step > MAX_DEPTH) {
    throw new RangeError(
      `Cannot render: renderables are nested more than ${MAX_DEPTH} deep, or one contains itself`,
    );
  }
  depth += step;
  try {
    return inContext(work);
  } finally {
    depth -= step;
  }
}

/** Measures a child, once per pass. */
export function measureChild(child: Renderable, height?: number): Measure {
  const measure = () => descend(child, () => child.measure({ height }));
  // What is drawn in order to measure is no part of the frame.
  const apart = () => inContext(measure, { views: new Map(), view: undefined });
  return oncePerPass(child, height, needsViewState(child) ? apart : measure);
}

/** Only a screen commits view states, and our own wrappers have nothing to remember. */
function needsViewState(child: Renderable): boolean {
  return context?.read !== undefined && !("transparent" in child);
}

/** Renders a child. If it is interactive, or has something to remember, the block gains a region for it. */
export function renderChild(child: Renderable, space: Space): Block {
  const draw = () => descend(child, () => child.render(space));
  const block = needsViewState(child) ? withViewState(child, draw) : draw();
  const isInteractive = "handle" in child;
  if (!isInteractive && !context?.views.get(child)?.commits.length) return block;
  const { width, lines, caret, hiddenLines, regions = [] } = block;
  const origin = { x: 0, y: 0 };
  const view = context?.views.get(child) ?? { commits: [], theme: currentTheme() };
  const own = {
    target: child,
    ...origin,
    width,
    height: lines.length,
    origin,
    caret,
    [VIEW]: view,
  };
  if (!isInteractive) return { ...block, regions: [own, ...regions] };
  const inner = regions.map((region) => region.parent ? region : { ...region, parent: child });
  return { width, lines, hiddenLines, regions: [own, ...inner] };
}
