import { BOOLEAN, checkOptions, quote, type Rules } from "../../core/check.ts";
import {
  type Block,
  type Content,
  frame,
  type Measure,
  measureChild,
  overlayBlock,
  type Point,
  renderChild,
  whenShown,
} from "../../core/layout.ts";
import { clamp } from "../../core/numbers.ts";
import {
  type ControlEvents,
  described,
  isClick,
  type PointEvent,
} from "../../terminal/internal.ts";
import {
  type Container,
  CONTAINER_RULES,
  type ContainerOptions,
  type ContainerRole,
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

/** A border around one row, or around a few columns with their padding. */
const LEAST = { width: 8, height: 3 };

/** What makes a window a dialog, besides being modal. */
export interface DialogParts extends Pick<ContainerRole, "status" | "heading"> {
  /** The columns that it takes, given those that its content would. */
  naturalWidth(content: Measure): number;
}

/** The widget that the user of a window gets. */
class WindowView extends ContainerView<WindowEvents> implements AppWindow {
  readonly focusScope: "modal" | "none" | "cycle";
  readonly #moveTo: (placement: Placement) => void;
  #isClosed = false;

  constructor(
    content: Content | readonly Content[],
    options: WindowOptions,
    mover: { drag(event: PointEvent): boolean; moveTo(placement: Placement): void },
    dialog: DialogParts | undefined,
  ) {
    super(content, options, {
      hasOwnKeys: true,
      actions: options.closable === false
        ? []
        : [described("close", { keys: "escape", run: () => this.close() })],
      point: mover.drag,
      status: dialog?.status,
      heading: dialog?.heading,
    }, "close");
    this.focusScope = dialog ? "modal" : options.focusable === false ? "none" : "cycle";
    this.#moveTo = mover.moveTo;
  }

  // These two need no `this`, so that they can be given as listeners.
  readonly close = (): void => {
    if (this.#isClosed) return;
    this.#isClosed = true;
    this.events.emit("close", undefined);
  };

  readonly place = (placement: Placement): void => {
    checkOptions(placement, PLACEMENT_RULES);
    this.#moveTo(placement);
  };
}

/** A container in its place over an app. Dialogs are made of one too. */
export class FloatingWindow {
  /** What its user gets. */
  readonly view: ContainerView<WindowEvents> & AppWindow;
  readonly #naturalWidth: DialogParts["naturalWidth"];
  #placement: Placement = {};
  /** How far it has been dragged, and the cell of its title by which it is held. */
  #shift = { x: 0, y: 0 };
  #grip: Point | undefined;

  constructor(content: Content | readonly Content[], options: WindowOptions, dialog?: DialogParts) {
    this.view = new WindowView(content, options, {
      drag: (event) => this.#drag(event),
      moveTo: (placement) => this.#moveTo(placement),
    }, dialog);
    this.#naturalWidth = dialog?.naturalWidth ?? (({ max }) => max);
    this.#moveTo(options);
  }

  /** Whether this very widget is its content. */
  shows(content: unknown): boolean {
    return content === this.view.content && "handle" in this.view.content;
  }

  #moveTo(placement: Placement): void {
    const { view } = this;
    checkPlacement(() => view.title ? `the window ${quote(view.title)}` : "the window", placement);
    const isFree = ({ sides }: Axis) => sides.every((side) => placement[side] === undefined);
    const centred = { ...isFree(ACROSS) && { center: 0 }, ...isFree(DOWN) && { middle: 0 } };
    [this.#placement, this.#shift] = [{ ...placement, ...centred }, { x: 0, y: 0 }];
    view.redraw();
  }

  #drag(event: PointEvent): boolean {
    const grip = this.#grip, { x, y } = this.#shift;
    if (event.action === "drag" && grip) {
      this.#shift = { x: x + event.x - grip.x, y: y + event.y - grip.y };
    } else this.#grip = isClick(event) && event.y === 0 ? event : undefined;
    return event.action === "drag" && grip !== undefined;
  }

  /** Its stretch along an axis. However it is placed or dragged, it stays on the screen. */
  #stretch(
    axis: Axis,
    room: number,
    natural: (room: number) => number,
  ): Stretch & { shift: number } {
    const key = axis === ACROSS ? "x" : "y", placement = this.#placement;
    const asked = stretchOf(
      placement,
      axis,
      room,
      (side, given) => positionIn(room, axis, side, given),
      () => natural(room),
    );
    // Edges or a share that leave it no room to be seen give way to its natural size.
    const isLost = typeof placement[axis.size] !== "number" && asked.length < LEAST[axis.size];
    const length = Math.min(room, isLost ? natural(room) : asked.length);
    const base = clamp(asked.start, 0, room - length);
    const start = clamp(base + this.#shift[key], 0, room - length);
    return { start, length, shift: start - base };
  }

  /** Draws it over what lies below. */
  drawOver(base: Block): Block {
    const x = this.#stretch(
      ACROSS,
      base.width,
      () => this.#naturalWidth(measureChild(this.view, base.lines.length)),
    );
    const y = this.#stretch(
      DOWN,
      base.lines.length,
      (room) => naturalHeight(this.view, x.length, room),
    );
    whenShown(() => this.#shift = { x: x.shift, y: y.shift });
    const block = renderChild(this.view, { width: x.length, height: y.length, fill: true });
    return overlayBlock(base, frame(block, x.length, y.length), x.start, y.start);
  }

  /** The rows that it would like, for an inline app that is shorter. */
  wantedHeight(width: number, room: number): number {
    const x = this.#stretch(ACROSS, width, () => this.#naturalWidth(measureChild(this.view, room)));
    const { height } = this.#placement;
    return Math.min(
      room,
      typeof height === "number" ? height : naturalHeight(this.view, x.length, room),
    );
  }
}
