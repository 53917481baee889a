import {
  arrayOf,
  check,
  checkOptions,
  either,
  INDEX,
  type Rules,
  shape,
  SIZE,
  STRING,
} from "../../core/check.ts";
import {
  type Block,
  CONTENT,
  type Content,
  type Measure,
  measureChild,
  type Point,
  type Renderable,
  type Space,
  toRenderable,
} from "../../core/layout.ts";
import { sanitizeLine, stringWidth } from "../../core/text.ts";
import { TITLE_MARGIN } from "../../panels/internal.ts";
import {
  type Binding,
  type ControlEvents,
  type TerminalEvent,
  wheelStep,
} from "../../terminal/internal.ts";
import { Box, BOX_RULES, type BoxOptions } from "../box.ts";
import { WHEEL_ROWS, type Widget, WidgetView } from "../widget.ts";
import { rows } from "./split.ts";
import { type ContentSize, holdsFocusable, Viewport } from "./viewport.ts";

/** Options for {@link container}. */
export interface ContainerOptions extends BoxOptions {
  /** The columns that the content is laid out in, to be scrolled over if they do not fit. */
  contentWidth?: number;
  /** The rows that the content is laid out in, likewise. */
  contentHeight?: number;
}

/** A border and a title around content, which scrolls if it is larger. */
export interface Container<Events = ControlEvents> extends Widget<Events> {
  /** The text in the top border. */
  title: string;
  /** The cell of the content that is in the top left corner. */
  scroll: Point;
  /** Shows other content. Several items stand one below the other. */
  setContent(content: Content | readonly Content[]): void;
}

/** The rules of {@link ContainerOptions}. */
export const CONTAINER_RULES: Rules<ContainerOptions> = {
  ...BOX_RULES,
  contentWidth: SIZE,
  contentHeight: SIZE,
};

/** One renderable for content, or for several items of it. */
export function gather(content: Content | readonly Content[]): Renderable {
  check("content", content, either(CONTENT, arrayOf(CONTENT)));
  return Array.isArray(content) ? rows(content) : toRenderable(content as Content);
}

/** A container, and the base of forms, galleries and windows. */
export class ContainerView<Events extends ControlEvents = ControlEvents, Answer = unknown>
  extends WidgetView<Events, Answer> {
  protected content: Renderable;
  readonly #options: ContainerOptions & ContentSize;
  readonly #viewport = new Viewport();
  #holdsFocusable = false;

  constructor(
    content: Content | readonly Content[],
    options: ContainerOptions & ContentSize,
    ...events: (keyof Events)[]
  ) {
    super(options, ...events);
    this.#options = { ...options };
    this.content = gather(content);
  }

  /** Whether it takes the focus itself, when nothing inside it can. */
  protected get hasOwnKeys(): boolean {
    return this.#viewport.scrolls;
  }

  /** The title as it is drawn. */
  protected get heading(): string {
    return this.title;
  }

  /** Clean text for the bottom border. */
  protected get status(): string | undefined {
    return undefined;
  }

  override get focusable(): boolean {
    return !this.#holdsFocusable && this.hasOwnKeys;
  }

  get grow(): { width?: boolean; height?: boolean } {
    return { width: true, height: this.content.grow?.height };
  }

  get title(): string {
    return this.#options.title ?? "";
  }

  set title(title: string) {
    check("title", title, STRING);
    this.#options.title = title;
    this.redraw();
  }

  get scroll(): Point {
    return { x: this.#viewport.horizontal.first, y: this.#viewport.vertical.first };
  }

  set scroll(point: Point) {
    check("scroll", point, shape({ x: INDEX, y: INDEX }, "x", "y"));
    [this.#viewport.horizontal.first, this.#viewport.vertical.first] = [point.x, point.y];
    this.redraw();
  }

  setContent(content: Content | readonly Content[]): void {
    this.content = gather(content);
    this.scroll = { x: 0, y: 0 };
    if (this.hasFocus) this.focus();
  }

  protected override builtInBindings(): Binding[] {
    const view = this.#viewport, down = (cells: number) => view.scrollBy("vertical", cells);
    // With widgets inside, the arrows are left to move the focus, and the view follows that.
    const arrow = (keys: string, axis: "horizontal" | "vertical", cells: number) => (
      { keys, run: () => this.focused && view.scrollBy(axis, cells) }
    );
    return [
      arrow("up", "vertical", -1),
      arrow("down", "vertical", 1),
      arrow("left", "horizontal", -2),
      arrow("right", "horizontal", 2),
      { keys: "pageup", run: () => down(-view.vertical.shown) },
      { keys: "pagedown", run: () => down(view.vertical.shown) },
      { keys: "home", run: () => down(-Infinity) },
      { keys: "end", run: () => down(Infinity) },
    ];
  }

  protected override respond(event: TerminalEvent): boolean {
    if (event.type !== "point") return super.respond(event);
    const sideways = { scrollLeft: -1, scrollRight: 1 }[event.action as string];
    const axis = sideways || event.shiftKey ? "horizontal" : "vertical";
    return this.#viewport.scrollBy(axis, (sideways ?? wheelStep(event)) * WHEEL_ROWS);
  }

  protected widths(height: number | undefined): Measure {
    const { contentWidth } = this.#options, margin = Box.margin(this.#options);
    const inner = new Box(this.#options, { width: Infinity, height }).inner.height;
    const { min, max } = measureChild(this.content, inner);
    const titles = [sanitizeLine(this.heading), this.status ?? ""].map((text) => stringWidth(text));
    const edge = margin && Math.max(...titles) && Math.max(...titles) + TITLE_MARGIN + 2;
    return { min: min + margin, max: Math.max(edge, min + margin, (contentWidth ?? max) + margin) };
  }

  protected draw(space: Space): Block {
    const width = space.width < Infinity ? space.width : this.widths(space.height).max;
    const fill = space.height !== undefined && (space.fill || this.grow.height);
    const box = new Box({ ...this.#options, title: this.heading }, { ...space, width, fill });
    const view = this.#viewport;
    const content = view.draw(this.content, box.inner, this.#options, this.host?.focusPath[0]);
    this.#holdsFocusable = holdsFocusable(content);
    const { horizontal, vertical } = view, { hasFocus: focused, status } = this;
    return box.draw(content, this.paint, { focused, status, horizontal, vertical });
  }
}

/**
 * A border and a title around widgets. It shows when the focus is inside, and scrolls to keep it in
 * view.
 *
 * @param content Text, a widget or a layout, or several to stand one below the other.
 * @param options The border and the title.
 * @returns The widget.
 */
export function container(
  content: Content | readonly Content[] = [],
  options: ContainerOptions = {},
): Container {
  checkOptions(options, CONTAINER_RULES);
  return new ContainerView(content, options);
}
