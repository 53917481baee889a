import {
  arrayOf,
  check,
  checkArea,
  checkOptions,
  either,
  shape,
  SIZE,
  STRING,
} from "../core/check.ts";
import {
  CONTENT,
  type Content,
  isRenderable,
  type Renderable,
  toRenderable,
} from "../core/layout.ts";
import { type ControlEvents, isClick } from "../terminal/internal.ts";
import { BOX_RULES, type BoxOptions } from "./box.ts";
import { ContainerView } from "./layout/container.ts";
import { Paging } from "./paging.ts";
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

/** Options for {@link gallery}. */
export interface GalleryOptions extends BoxOptions {
  /** Columns, with the border. Defaults to what is offered. */
  width?: number;
  /** Rows, with the border. Defaults to what is offered. */
  height?: number;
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
  readonly #paging: Paging;

  constructor(pages: readonly (GalleryPage & { content: Renderable })[], options: GalleryOptions) {
    const paging = new Paging(pages.length, {
      show: (index) => this.setContent(pages[index].content),
      turned: (index) => this.events.emit("change", index),
    });
    super(pages[0].content, { titleAlign: "center", ...options }, {
      hasOwnKeys: true,
      // Its size does not jump from page to page.
      size: options,
      heading: () =>
        `${pages[paging.index].title ?? this.title} ${paging.index + 1}/${pages.length}`
          .trimStart(),
      point: (event) => {
        const isOnTitle = isClick(event) && event.y === 0;
        if (isOnTitle) paging.turnTo((paging.index + 1) % pages.length);
        return isOnTitle;
      },
      actions: paging.bindings,
    }, "change");
    this.#paging = paging;
  }

  get index(): number {
    return this.#paging.index;
  }

  set index(index: number) {
    this.#paging.index = index;
  }
}

/**
 * Shows one page at a time, titled like `Name 1/3`. Left and Right turn the pages, and so does a
 * click on the title.
 *
 * @param pages Content, or content with a title.
 * @param options The title, the border and the size.
 * @returns The widget.
 */
export function gallery(
  pages: readonly (Content | GalleryPage)[],
  options: GalleryOptions = {},
): Gallery {
  check("pages", pages, PAGES);
  checkOptions(options, { ...BOX_RULES, width: SIZE, height: SIZE });
  checkArea(options.width, options.height);
  const all = pages.map((page) => {
    const { title, content }: GalleryPage = typeof page === "string" || isRenderable(page)
      ? { content: page }
      : page;
    return { title, content: toRenderable(content) };
  });
  return new GalleryView(all, options);
}
