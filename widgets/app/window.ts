import { BOOLEAN, checkOptions, quote, type Rules } from "../../core/check.ts";
import {
  type Block,
  type Content,
  frame,
  measureChild,
  overlayBlock,
  type Point,
  renderChild,
} from "../../core/layout.ts";
import { clamp } from "../../core/numbers.ts";
import {
  type Binding,
  type ControlEvents,
  isClick,
  type TerminalEvent,
} from "../../terminal/internal.ts";
import {
  type Container,
  CONTAINER_RULES,
  type ContainerOptions,
  ContainerView,
} from "../layout/container.ts";
import {
  ACROSS,
  type Axis,
  checkPlacement,
  DOWN,
  naturalHeight,
  type Placement,
  PLACEMENT_RULES,
  positionIn,
  type Stretch,
  stretchOf,
} from "../layout/placement.ts";

/** Options for a window. In a direction in which it has no position, it is centred. */
export interface WindowOptions extends ContainerOptions, Placement {
  /** `false` keeps the focus out of it and of all that is in it. */
  focusable?: boolean;
  /** Whether Escape closes it. Defaults to `true`. */
  closable?: boolean;
}

/** The events of a window. */
export interface WindowEvents extends ControlEvents {
  /** It was closed. */
  close: void;
}

/** A window over an app. It rises when it gets the focus, and the mouse drags it by its title. */
export interface AppWindow extends Container<WindowEvents> {
  /** Gives it another position and size. */
  place(placement: Placement): void;
  /** Takes it off the screen. The focus goes back to where it was before. */
  close(): void;
}

/** The rules of {@link WindowOptions}. */
export const WINDOW_RULES: Rules<WindowOptions> = {
  ...CONTAINER_RULES,
  ...PLACEMENT_RULES,
  focusable: BOOLEAN,
  closable: BOOLEAN,
};

/** A window, and the base of the dialogs. */
export class WindowView extends ContainerView<WindowEvents> implements AppWindow {
  readonly focusScope: "cycle" | "modal" | "none";
  readonly #closable: boolean;
  #placement: Placement = {};
  /** How far it has been dragged, and the cell of its title by which it is held. */
  #shift = { x: 0, y: 0 };
  #grip: Point | undefined;
  #closed = false;

  constructor(content: Content | readonly Content[], options: WindowOptions, modal = false) {
    super(content, options, "close");
    this.focusScope = modal ? "modal" : options.focusable === false ? "none" : "cycle";
    this.#closable = options.closable ?? true;
    this.#moveTo(options);
  }

  protected override get hasOwnKeys(): boolean {
    return true;
  }

  /** Whether this very widget is its content. */
  shows(content: unknown): boolean {
    return content === this.content && "handle" in this.content;
  }

  #moveTo(placement: Placement): void {
    checkPlacement(() => this.title ? `the window ${quote(this.title)}` : "the window", placement);
    const isFree = ({ sides }: Axis) => sides.every((side) => placement[side] === undefined);
    const centred = { ...isFree(ACROSS) && { center: 0 }, ...isFree(DOWN) && { middle: 0 } };
    [this.#placement, this.#shift] = [{ ...placement, ...centred }, { x: 0, y: 0 }];
    this.redraw();
  }

  place(placement: Placement): void {
    checkOptions(placement, PLACEMENT_RULES);
    this.#moveTo(placement);
  }

  close(): void {
    if (this.#closed) return;
    this.#closed = true;
    this.emit("close", undefined);
  }

  protected override builtInBindings(): Binding[] {
    const close = { keys: "escape", description: "Close", run: () => this.close() };
    return [...this.#closable ? [close] : [], ...super.builtInBindings()];
  }

  protected override respond(event: TerminalEvent): boolean {
    if (event.type === "point" && event.action === "drag" && this.#grip) {
      this.#shift.x += event.x - this.#grip.x;
      this.#shift.y += event.y - this.#grip.y;
      return true;
    }
    if (event.type === "point") this.#grip = isClick(event) && event.y === 0 ? event : undefined;
    return super.respond(event);
  }

  /** Its stretch along an axis. However it is placed or dragged, it stays on the screen. */
  #stretch(axis: Axis, room: number, natural: (room: number) => number): Stretch {
    const key = axis === ACROSS ? "x" : "y";
    const asked = stretchOf(
      this.#placement,
      axis,
      room,
      (side, given) => positionIn(room, axis, side, given),
      () => natural(room),
    );
    const length = Math.min(room, asked.length), base = clamp(asked.start, 0, room - length);
    const start = clamp(base + this.#shift[key], 0, room - length);
    this.#shift[key] = start - base;
    return { start, length };
  }

  /** The columns that it takes when it is given no width. */
  protected naturalWidth(height: number): number {
    return measureChild(this, height).max;
  }

  /** Draws it over what lies below. */
  drawOver(base: Block): Block {
    const x = this.#stretch(ACROSS, base.width, () => this.naturalWidth(base.lines.length));
    const y = this.#stretch(DOWN, base.lines.length, (room) => naturalHeight(this, x.length, room));
    const block = renderChild(this, { width: x.length, height: y.length, fill: true });
    return overlayBlock(base, frame(block, x.length, y.length), x.start, y.start);
  }

  /** The rows that it would like, for an inline app that is shorter. */
  wantedHeight(width: number, room: number): number {
    const x = this.#stretch(ACROSS, width, () => this.naturalWidth(room));
    const { height } = this.#placement;
    return Math.min(
      room,
      typeof height === "number" ? height : naturalHeight(this, x.length, room),
    );
  }
}
