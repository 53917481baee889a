// An app's content, with its windows over it.
import {
  type Block,
  type Measure,
  measureChild,
  type Renderable,
  renderChild,
  sized,
  type Space,
  whenShown,
} from "../../core/layout.ts";
import { largest } from "../../core/numbers.ts";
import { type Component, Control, Scene } from "../../terminal/internal.ts";
import type { FloatingWindow } from "./window.ts";

/** What lies under the windows. Tab stays inside it, as it does in each of them. */
class Ground extends Control {
  readonly focusScope = "cycle";

  constructor(public content: Renderable) {
    super();
  }

  override get focusable(): boolean {
    return false;
  }

  protected widths(height: number | undefined): Measure {
    return measureChild(this.content, height);
  }

  protected draw(space: Space): Block {
    return renderChild(this.content, space);
  }
}

/** The layers of an app, and their order. */
export class Desktop {
  readonly ground: Ground;
  /** In the order in which they were opened, which F2 follows unless it is given another. */
  #windows: FloatingWindow[] = [];
  /** From the bottom up. */
  #stack: FloatingWindow[] = [];
  #scene = new Scene();

  constructor(content: Renderable) {
    this.ground = new Ground(content);
  }

  /** The windows that are open, dialogs included. */
  get windows(): readonly FloatingWindow[] {
    return this.#windows;
  }

  /** Puts a window on top. `changed` is called when it has closed. */
  open(window: FloatingWindow, changed: () => void): void {
    this.#windows = [...this.#windows, window];
    this.#stack.push(window);
    window.view.on("close", () => {
      this.#windows = this.#windows.filter((other) => other !== window);
      this.#stack = this.#stack.filter((other) => other !== window);
      changed();
    });
  }

  /**
   * Moves the focus to the next layer, or the one before. Those that are in `order`, or hold something
   * that is, come first. Returns whether there is another.
   */
  cycle(step: 1 | -1, order: readonly Component[]): boolean {
    const scene = this.#scene, { ground } = this;
    const windows = this.#windows.map(({ view }) => view).filter(({ focusScope }) =>
      focusScope === "cycle"
    );
    const all = [...scene.focusables(ground).length > 0 ? [ground] : [], ...windows];
    const first = order.flatMap((wanted) => all.filter((layer) => scene.isWithin(wanted, layer)));
    const layers = [...new Set([...first, ...all])];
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
    const rank = (window: FloatingWindow) =>
      window.view.focusScope === "modal" ? 2 : Number(window.view.hasFocus);
    const stack = this.#stack.toSorted((a, b) => rank(a) - rank(b));
    const whole = stack.reduce(
      (below, window) => window.drawOver(below),
      sized(block, width, height),
    );
    whenShown(() => {
      this.#stack.sort((a, b) => rank(a) - rank(b));
      this.#scene = new Scene(whole.regions);
    });
    return whole;
  }
}
