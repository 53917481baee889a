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
  isInPane,
  type Measure,
  measureChild,
  paintBlock,
  type Point,
  type Renderable,
  sized,
  type Space,
  toRenderable,
  whenShown,
} from "../../core/layout.ts";
import { ALIGN, type Align, sanitizeLine, stringWidth } from "../../core/text.ts";
import {
  type Padding,
  PANEL_RULES,
  type Sides,
  sidesOf,
  squeeze,
  TITLE_MARGIN,
} from "../../panels/internal.ts";
import {
  type Action,
  Control,
  type ControlEvents,
  type PointEvent,
  type TerminalEvent,
  wheelStep,
} from "../../terminal/internal.ts";
import { Box, isScrollable, ScrollBar } from "../../kit/internal.ts";
import { BOX_RULES, type BoxOptions, growthFor, type SizeOptions } from "../box.ts";
import { holdsFocusable, type Paints, WHEEL_ROWS, type Widget, widgetPaints } from "../widget.ts";
import { rows } from "./split.ts";
import { type ContentSize, overflows, type Scroll, Viewport } from "./viewport.ts";

/** Options for {@link container}. */
export interface ContainerOptions extends BoxOptions {
  /** The columns that the content is laid out in, to be scrolled over if they do not fit. */
  contentWidth?: number;
  /** The rows that the content is laid out in, likewise. */
  contentHeight?: number;
  /** Text set into the bottom border. */
  subtitle?: string;
  /** Defaults to `"left"`. */
  subtitleAlign?: Align;
  /** Blank cells around the content. Defaults to `[0, 1]` inside a border, and to 0 without one. */
  padding?: Padding;
}

/** A border and a title around content, which scrolls if it is larger. */
export interface Container<Events = ControlEvents> extends Widget<Events> {
  /** The text in the top border. */
  title: string;
  /** The text in the bottom border. */
  subtitle: string;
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
  subtitle: STRING,
  subtitleAlign: ALIGN,
  padding: PANEL_RULES.padding,
};

/** One renderable for content, or for several items of it. */
export function gather(content: Content | readonly Content[]): Renderable {
  check("content", content, either(CONTENT, arrayOf(CONTENT)));
  return Array.isArray(content) ? rows(content) : toRenderable(content as Content);
}

/** What a form, a gallery or a window adds to a container. */
export interface ContainerRole {
  /** Whether it takes the focus when nothing inside can, though it does not scroll. */
  readonly hasOwnKeys?: boolean;
  /** Keys that come before those that scroll. */
  readonly actions?: readonly Action[];
  /** The title as it is drawn. */
  heading?(): string;
  /** Clean text for the bottom border, by the content as it is drawn, if it is. */
  status?(content?: Block): string | undefined;
  /** Uses a click or a drag. */
  point?(event: PointEvent): boolean;
  /** A size of its own. With one, it does not follow its content. */
  readonly size?: SizeOptions;
}

/** The one container, which forms, galleries and windows also are. */
export class ContainerView<Events extends ControlEvents = ControlEvents, Answer = unknown>
  extends Control<Events, Answer> {
  content: Renderable;
  readonly #role: ContainerRole;
  readonly #options: ContainerOptions & ContentSize;
  readonly #paint: () => Paints;
  readonly #viewport = new Viewport();
  readonly #scrollBars = {
    vertical: new ScrollBar((share) => this.#viewport.scrollTo("vertical", share)),
    horizontal: new ScrollBar(
      (share) => this.#viewport.scrollTo("horizontal", share),
      "horizontal",
    ),
  };
  #holdsFocusable = false;

  constructor(
    content: Content | readonly Content[],
    options: ContainerOptions & ContentSize,
    role: ContainerRole = {},
    ...events: (keyof Events)[]
  ) {
    super(...events);
    this.#role = role;
    this.#options = { ...options };
    this.#paint = widgetPaints(options);
    this.content = gather(content);
  }

  #takesFocus(holds: boolean, scroll: Scroll): boolean {
    return !holds && (this.#role.hasOwnKeys || overflows(scroll));
  }

  override get focusable(): boolean {
    return this.#takesFocus(this.#holdsFocusable, this.#viewport.scroll);
  }

  get grow(): { width?: boolean; height?: boolean } {
    return this.#role.size
      ? growthFor(this.#role.size)
      : { width: true, height: this.content.grow?.height };
  }

  get #heading(): string {
    return this.#role.heading?.() ?? this.title;
  }

  get title(): string {
    return this.#options.title ?? "";
  }

  set title(title: string) {
    check("title", title, STRING);
    this.#options.title = title;
    this.redraw();
  }

  get subtitle(): string {
    return this.#options.subtitle ?? "";
  }

  set subtitle(subtitle: string) {
    check("subtitle", subtitle, STRING);
    this.#options.subtitle = subtitle;
    this.redraw();
  }

  get scroll(): Point {
    const { horizontal, vertical } = this.#viewport.scroll;
    return { x: horizontal.first, y: vertical.first };
  }

  set scroll(point: Point) {
    check("scroll", point, shape({ x: INDEX, y: INDEX }, "x", "y"));
    const { horizontal, vertical } = this.#viewport.scroll;
    [horizontal.first, vertical.first] = [point.x, point.y];
    this.redraw();
  }

  setContent(content: Content | readonly Content[]): void {
    this.content = gather(content);
    this.scroll = { x: 0, y: 0 };
    if (this.hasFocus) this.focus();
  }

  protected override actions(): Action[] {
    const view = this.#viewport, down = (cells: number) => view.scrollBy("vertical", cells);
    // With widgets inside, the arrows are left to move the focus, and the view follows that.
    const arrow = (keys: string, axis: "horizontal" | "vertical", cells: number) => (
      { keys, run: () => this.focused && view.scrollBy(axis, cells) }
    );
    return [
      ...this.#role.actions ?? [],
      arrow("up", "vertical", -1),
      arrow("down", "vertical", 1),
      arrow("left", "horizontal", -2),
      arrow("right", "horizontal", 2),
      { keys: "pageup", run: () => down(-view.scroll.vertical.shown) },
      { keys: "pagedown", run: () => down(view.scroll.vertical.shown) },
      { keys: "home", run: () => down(-Infinity) },
      { keys: "end", run: () => down(Infinity) },
    ];
  }

  protected override respond(event: TerminalEvent): boolean {
    if (event.type !== "point") return super.respond(event);
    const { vertical, horizontal } = this.#scrollBars;
    if (vertical.handle(event) || horizontal.handle(event) || this.#role.point?.(event)) {
      return true;
    }
    const sideways = { scrollLeft: -1, scrollRight: 1 }[event.action as string];
    const axis = sideways || event.shiftKey ? "horizontal" : "vertical";
    return this.#viewport.scrollBy(axis, (sideways ?? wheelStep(event)) * WHEEL_ROWS);
  }

  /** The padding that was asked for. It gives way until a row and a wide character fit. */
  #paddingIn({ width, height = Infinity }: Space): Sides {
    const wanted = sidesOf(this.#options.padding ?? 0);
    const [top, bottom] = squeeze(wanted.top, wanted.bottom, height - 1);
    const [left, right] = squeeze(wanted.left, wanted.right, width - 2);
    return { top, right, bottom, left };
  }

  /** The part of the content that is in view, with its padding. */
  #drawView(room: Space): [Block, Scroll] {
    const { top, right, bottom, left } = this.#paddingIn(room);
    const inner = {
      width: room.width - left - right,
      height: room.height && room.height - top - bottom,
      fill: room.fill,
    };
    const [view, scroll] = this.#viewport.draw(
      this.content,
      inner,
      this.#options,
      this.host?.focusPath,
    );
    if (this.#options.padding === undefined) return [view, scroll];
    return [
      sized(view, view.width + left + right, view.lines.length + top + bottom, left, top),
      scroll,
    ];
  }

  protected widths(height: number | undefined): Measure {
    const asked = this.#role.size?.width;
    if (asked !== undefined) return { min: asked, max: asked };
    const { contentWidth, padding } = this.#options;
    const border = Box.margin(this.#options, padding === undefined);
    const room = new Box(this.#options, { width: Infinity, height }).inner;
    const { top, right, bottom, left } = this.#paddingIn(room), margin = border + left + right;
    const inner = room.height && room.height - top - bottom;
    const { min, max } = measureChild(this.content, inner);
    const titles = [this.#heading, this.subtitle, this.#role.status?.() ?? ""].map((text) =>
      stringWidth(sanitizeLine(text))
    );
    const edge = border && Math.max(...titles) && Math.max(...titles) + TITLE_MARGIN + 2;
    return { min: min + margin, max: Math.max(edge, min + margin, (contentWidth ?? max) + margin) };
  }

  protected draw(offered: Space): Block {
    const { size = {}, status } = this.#role,
      paint = this.#paint(),
      backdrop = this.#options.styles?.text;
    const width = Math.min(
      offered.width,
      size.width ?? (offered.width < Infinity ? Infinity : this.widths(offered.height).max),
    );
    const height = size.height === undefined
      ? offered.height
      : Math.min(size.height, offered.height ?? Infinity);
    const fill = height !== undefined &&
      (offered.fill || this.grow.height || size.height !== undefined);
    const { padding, subtitleAlign: align = "left" } = this.#options, focused = this.hasFocus;
    const options = { ...this.#options, title: this.#heading };
    const box = new Box(options, { width, height, fill }, padding === undefined);
    let [content, scroll] = this.#drawView(box.inner);
    const needsColumn = box.hasRoomForBareBar && isInPane() && isScrollable(scroll.vertical);
    if (needsColumn) [content, scroll] = this.#drawView({ ...box.inner, width: width - 1 });
    const holds = holdsFocusable(content);
    whenShown(() => this.#holdsFocusable = holds, this.#takesFocus(holds, scroll));
    return box.draw(paintBlock(content, backdrop), paint, {
      ...scroll,
      focused,
      status: status?.(content),
      subtitle: { text: this.subtitle, align },
      scrollBars: this.#scrollBars,
      hasBareBar: needsColumn,
      backdrop,
    });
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
