// An app's content, with its windows over it.
import {
  type Block,
  type Measure,
  measureChild,
  type Renderable,
  renderChild,
  sized,
  type Space,
} from "../../core/layout.ts";
import { largest } from "../../core/numbers.ts";
import { holdsFocusable } from "../layout/viewport.ts";
import { WidgetView } from "../widget.ts";
import type { WindowView } from "./window.ts";

/** What lies under the windows. Tab stays inside it, as it does in each of them. */
class Ground extends WidgetView {
  readonly focusScope = "cycle";
  holdsFocusable = false;

  constructor(public content: Renderable) {
    super({});
  }

  override get focusable(): boolean {
    return false;
  }

  protected widths(height: number | undefined): Measure {
    return measureChild(this.content, height);
  }

  protected draw(space: Space): Block {
    const block = renderChild(this.content, space);
    this.holdsFocusable = holdsFocusable(block);
    return block;
  }
}

/** The layers of an app, and their order. */
export class Desktop {
  readonly ground: Ground;
  /** In the order in which they were opened, which F2 follows. */
  #windows: WindowView[] = [];
  /** From the bottom up. */
  #stack: WindowView[] = [];

  constructor(content: Renderable) {
    this.ground = new Ground(content);
  }

  /** The windows that are open, dialogs included. */
  get windows(): readonly WindowView[] {
    return this.#windows;
  }

  /** Puts a window on top. `changed` is called when it has closed. */
  open(window: WindowView, changed: () => void): void {
    this.#windows = [...this.#windows, window];
    this.#stack.push(window);
    window.on("close", () => {
      this.#windows = this.#windows.filter((other) => other !== window);
      this.#stack = this.#stack.filter((other) => other !== window);
      changed();
    });
  }

  /** Moves the focus to the next layer, or the one before. Returns whether there is another. */
  cycle(step: 1 | -1): boolean {
    const windows = this.#windows.filter(({ focusScope }) => focusScope === "cycle");
    const layers = [...this.ground.holdsFocusable ? [this.ground] : [], ...windows];
    const current = layers.findIndex((layer) => layer.hasFocus);
    layers.at((current + step) % layers.length)?.focus();
    return layers.length > 1;
  }

  /** A full screen is filled. An inline app takes the rows that its content and windows need. */
  draw(space: Space, fullscreen: boolean): Block {
    const { ground } = this, { height: room = Infinity } = space;
    const width = space.width < Infinity ? space.width : measureChild(ground).max;
    const natural = !fullscreen && ground.content.grow?.height;
    let block = renderChild(ground, natural ? { width } : { ...space, width, fill: fullscreen });
    if (block.lines.length > room) block = renderChild(ground, { width, height: room });
    const wanted = () => largest(this.#stack, (window) => window.wantedHeight(width, room));
    const height = fullscreen ? room : Math.max(block.lines.length, wanted());
    // Dialogs stay above all else, and among windows, the one with the focus rises.
    const rank = (window: WindowView) =>
      window.focusScope === "modal" ? 2 : Number(window.hasFocus);
    this.#stack.sort((a, b) => rank(a) - rank(b));
    const base = sized(block, width, height);
    return this.#stack.reduce((below, window) => window.drawOver(below), base);
  }
}
