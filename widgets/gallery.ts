import { arrayOf, check, checkOptions, either, shape, STRING, wholeNumber } from "../core/check.ts";
import {
  CONTENT,
  type Content,
  isRenderable,
  type Renderable,
  toRenderable,
} from "../core/layout.ts";
import {
  type Binding,
  type ControlEvents,
  isClick,
  type TerminalEvent,
} from "../terminal/internal.ts";
import { BOX_RULES, type BoxOptions } from "./box.ts";
import { ContainerView } from "./layout/container.ts";
import type { Widget } from "./widget.ts";

/** A page of a gallery that has a title of its own. */
export interface GalleryPage {
  /** Stands in place of the gallery's title. */
  title?: string;
  /** Text, a widget, a layout or any renderable. */
  content: Content;
}

/** The events of a gallery. */
export interface GalleryEvents extends ControlEvents {
  /** The user turned to the page of this index. */
  change: number;
}

/** Pages, of which one shows. */
export interface Gallery extends Widget<GalleryEvents> {
  /** The page that shows, counted from 0. */
  index: number;
}

const PAGES = {
  ...arrayOf(either(CONTENT, shape({ title: STRING, content: CONTENT }, "content"))),
  expects: "an array of one page or more",
  allows: (pages: unknown[]) => pages.length > 0,
};

class GalleryView extends ContainerView<GalleryEvents> implements Gallery {
  readonly #pages: { title?: string; content: Renderable }[];
  #index = 0;

  constructor(pages: readonly (Content | GalleryPage)[], options: BoxOptions) {
    super("", { titleAlign: "center", ...options }, "change");
    this.#pages = pages.map((page) => {
      const { title, content }: GalleryPage = typeof page === "string" || isRenderable(page)
        ? { content: page }
        : page;
      return { title, content: toRenderable(content) };
    });
    this.index = 0;
  }

  /** Its size does not jump from page to page. */
  override get grow(): { width: boolean; height: boolean } {
    return { width: true, height: true };
  }

  protected override get hasOwnKeys(): boolean {
    return true;
  }

  protected override get heading(): string {
    const title = this.#pages[this.#index].title ?? this.title;
    return `${title} ${this.#index + 1}/${this.#pages.length}`.trimStart();
  }

  get index(): number {
    return this.#index;
  }

  set index(index: number) {
    check("index", index, wholeNumber(0, this.#pages.length - 1));
    this.#index = index;
    this.setContent(this.#pages[index].content);
  }

  #turn(index: number): boolean {
    if (!this.#pages[index]) return false;
    this.index = index;
    this.emit("change", index);
    return true;
  }

  protected override builtInBindings(): Binding[] {
    const by = (step: number) => () => this.#turn(this.#index + step);
    return [
      { keys: ["left", "ctrl+pageup"], description: "Previous page", run: by(-1) },
      { keys: ["right", "ctrl+pagedown"], description: "Next page", run: by(1) },
      ...super.builtInBindings(),
    ];
  }

  protected override respond(event: TerminalEvent): boolean {
    if (!isClick(event) || event.y !== 0) return super.respond(event);
    return this.#turn((this.#index + 1) % this.#pages.length);
  }
}

/**
 * Shows one page at a time, titled like `Name 1/3`. Left and Right turn the pages, and so does a
 * click on the title.
 *
 * @param pages Content, or content with a title.
 * @param options The title and the border.
 * @returns The widget.
 */
export function gallery(
  pages: readonly (Content | GalleryPage)[],
  options: BoxOptions = {},
): Gallery {
  check("pages", pages, PAGES);
  checkOptions(options, BOX_RULES);
  return new GalleryView(pages, options);
}
