// An app's content, with its windows and toasts over it, and its footer below.
import {
  type Block,
  isFinalFrame,
  type Measure,
  measureChild,
  type Renderable,
  renderChild,
  sized,
  type Space,
  stackBlocks,
  whenShown,
} from "../../core/layout.ts";
import { largest, sum } from "../../core/numbers.ts";
import {
  type Component,
  Control,
  cropToFocus,
  Scene,
  withRoomFor,
} from "../../terminal/internal.ts";
import { dimmed } from "./dimming.ts";
import { stackInCorner, type Toasts } from "./toasts.ts";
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
  readonly #toasts: Toasts;
  readonly #footer: Renderable | undefined;
  /** In the order in which they were opened, which F2 follows unless it is given another. */
  #windows: FloatingWindow[] = [];
  /** From the bottom up. */
  #stack: FloatingWindow[] = [];
  #scene = new Scene();

  constructor(content: Renderable, toasts: Toasts, footer: Renderable | undefined) {
    this.ground = new Ground(content);
    this.#toasts = toasts;
    this.#footer = footer;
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

  /** A full screen is filled. An inline app takes the rows that all its layers need. */
  draw(space: Space, fullscreen: boolean): Block {
    const width = space.width < Infinity ? space.width : measureChild(this.ground).max;
    const { height } = space;
    // In a single row, the footer gives way.
    if (!this.#footer || (height ?? Infinity) < 2) {
      return this.#drawLayers({ ...space, width }, fullscreen);
    }
    const layers = this.#drawLayers({ ...space, width, height: height && height - 1 }, fullscreen);
    return stackBlocks([layers, renderChild(this.#footer, { width, height: 1 })]);
  }

  /** Content that leaves the focus no room moves under the windows and the footer, which stay. */
  #withFocusInView(block: Block, space: Space): Block {
    const { ground } = this, focused = ground.host?.focusPath[0];
    if (!ground.hasFocus) return block;
    const draw = (larger: Space) => renderChild(ground, { ...larger, fill: true });
    const roomy = withRoomFor(focused, block, space, draw);
    return roomy === block ? block : cropToFocus(focused, roomy, space.width, space.height!);
  }

  #drawLayers(space: Space, fullscreen: boolean): Block {
    const { ground } = this, { width, height: room = Infinity } = space;
    const natural = !fullscreen && ground.content.grow?.height;
    let block = renderChild(ground, natural ? { width } : { ...space, fill: fullscreen });
    if (block.lines.length > room) block = renderChild(ground, { width, height: room });
    if (fullscreen) block = this.#withFocusInView(block, space);
    const toasts = isFinalFrame() ? [] : this.#toasts.draw(space);
    const wanted = () => largest(this.#stack, (window) => window.wantedHeight(width, room));
    const height = fullscreen
      ? room
      : Math.max(block.lines.length, wanted(), sum(toasts.map(({ lines }) => lines.length)));
    // Dialogs stay above all else, and among windows, the one with the focus rises.
    const rank = (window: FloatingWindow) =>
      window.view.focusScope === "modal" ? 2 : Number(window.view.hasFocus);
    const stack = this.#stack.toSorted((a, b) => rank(a) - rank(b));
    const dialog = stack.findLast(({ view }) => view.focusScope === "modal");
    const whole = stack.reduce(
      (below, window) => window.drawOver(window === dialog ? dimmed(below) : below),
      sized(block, width, height),
    );
    whenShown(() => {
      this.#stack.sort((a, b) => rank(a) - rank(b));
      this.#scene = new Scene(whole.regions);
    });
    return stackInCorner(whole, toasts);
  }
}
