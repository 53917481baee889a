import type { Content, Region, Space } from "../../core/mod.ts";
import {
  checkOptions,
  type CustomWidget,
  drawContent,
  measureContent,
  sizeBlock,
  stackBlocks,
  textBlock,
  whenShown,
  widget,
} from "../../kit/mod.ts";
import type { Component, Keymap } from "../../terminal/mod.ts";
import type { GalleryEvents, Widget } from "../mod.ts";
import { Paging } from "../paging.ts";
import { type BarPart, barParts, pageAt } from "./bar.ts";

/** A page under a title in the bar. */
export interface TabsPage {
  /** What the bar calls it. */
  title: string;
  /** Text, a widget, a layout or any renderable. */
  content: Content;
}

/** Options for {@link tabs}. */
export interface TabsOptions {
  /** The page that shows first, counted from 0. */
  index?: number;
  /** Other keys than Left and Ctrl+Page Up, and Right and Ctrl+Page Down. */
  keymap?: Keymap<"previous" | "next">;
}

/** A bar of titles over one page. It emits `change` with the index that the user turned to. */
export interface Tabs extends Widget<GalleryEvents> {
  /** The page that shows, counted from 0. */
  index: number;
}

const PAGES = {
  expects: "an array of one page or more, each with a title and content",
  hasType: (pages: unknown) =>
    Array.isArray(pages) && pages.every((page) => typeof page === "object" && page !== null),
  allows: (pages: unknown[]) => pages.length > 0,
};
const KEYMAP = { expects: "an object", hasType: (value: unknown) => typeof value === "object" };

/**
 * A bar of titles over one page. Left and Right turn the pages, and so does a click on a title. Each
 * page keeps its state, and its place of the focus.
 *
 * @param pages Content, each with a title.
 * @param options The first page, and other keys.
 * @returns The widget.
 */
export function tabs(pages: readonly TabsPage[], options: TabsOptions = {}): Tabs {
  checkOptions({ pages }, { pages: PAGES }, ["pages"]);
  checkOptions(options, { index: "number", keymap: KEYMAP });
  for (const page of pages) {
    checkOptions(page, { title: "string", content: "content" }, ["title", "content"]);
  }
  const titles = pages.map(({ title }) => title), contents = pages.map(({ content }) => content);
  let shown: { bar: readonly BarPart[]; inside: readonly Region[] } = { bar: [], inside: [] };
  const paging = new Paging(pages.length, {
    // The focus goes to what had it last on that page.
    show: () => view.hasFocus ? view.focus() : view.redraw(),
    turned: (index) => view.emit("change", index),
  }, options.keymap);

  function measure({ height }: { height?: number }) {
    const page = measureContent(contents[paging.index], { height: height && height - 1 });
    const bar = barParts(titles, paging.index, Infinity, false);
    return {
      min: page.min,
      max: Math.max(page.max, bar.reduce((sum, { width }) => sum + width, 0)),
    };
  }

  function render(space: Space) {
    const width = space.width < Infinity ? space.width : measure(space).max;
    // In a single row, the bar gives way to the page.
    const rows = (space.height ?? Infinity) > 1 ? 1 : 0;
    const height = space.height === undefined ? undefined : space.height - rows;
    const bar = rows > 0 ? barParts(titles, paging.index, width, view.hasFocus) : [];
    const page = drawContent(contents[paging.index], { width, height, fill: height !== undefined });
    whenShown(() => shown = { bar, inside: page.regions ?? [] });
    return stackBlocks([
      textBlock([bar.map(({ text }) => text).join("")], { width, height: rows }),
      sizeBlock(page, { width, height: height ?? page.lines.length }),
    ]);
  }

  const view: CustomWidget<number> & { index: number } = widget({
    get index() {
      return paging.index;
    },
    set index(index) {
      paging.index = index;
    },
  }, {
    measure,
    render,
    grow: { width: true, height: true },
    bindings: paging.bindings,
    get focusable() {
      return !shown.inside.some(({ target }) => (target as Component).focusable);
    },
    handle(event) {
      const isClick = event.type === "point" && event.action === "press" && event.button === "left";
      const page = isClick && event.y === 0 ? pageAt(shown.bar, event.x) : undefined;
      if (page !== undefined) paging.turnTo(page);
      return page !== undefined;
    },
  }) as never;
  view.index = options.index ?? 0;
  return view;
}
