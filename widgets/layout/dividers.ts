// The lines between resizable panes, and the drags and keys that move them.
import { blank, type Block, type Renderable, whenShown } from "../../core/layout.ts";
import { sum } from "../../core/numbers.ts";
import { inCharset, rolePainter } from "../../core/style.ts";
import {
  type Action,
  bindActions,
  described,
  isClick,
  type Keymap,
  type PointEvent,
  type TerminalEvent,
} from "../../terminal/internal.ts";
import { holdsFocusable } from "../widget.ts";
import { sizesFor, type Split, type SplitSize, travelOf, type Wish, within } from "./lengths.ts";

const WORDS = {
  left: "dividerLeft",
  right: "dividerRight",
  up: "dividerUp",
  down: "dividerDown",
} as const;

/** The ways that a key moves a divider. */
export type DividerMove = "left" | "right" | "up" | "down";

/** What the dividers ask of their layout. */
export interface DividerOwner {
  /** The component that has the focus, if any. */
  focused(): Renderable | undefined;
  /** Gives the panes that are shown these sizes. */
  choose(sizes: readonly SplitSize[]): void;
}

/** The panes as they are on the screen. */
interface Shown extends Split {
  wishes: readonly Wish[];
  blocks: readonly Block[];
}

/** The dividers of one layout. Each has the index of the pane before it. */
export class Dividers {
  readonly #along: "x" | "y";
  readonly #owner: DividerOwner;
  #shown: Shown = { gap: 0, room: 0, lengths: [], wishes: [], blocks: [] };
  /** The one that the mouse holds, and how far into the gap it took hold. */
  #held: { divider: number; offset: number } | undefined;
  /** With nothing to focus in the panes, the layout takes the focus, so that the keys reach it. */
  needsFocus = false;

  constructor(along: "x" | "y", owner: DividerOwner) {
    this.#along = along;
    this.#owner = owner;
  }

  /** Remembers where the panes are, if this drawing is shown. */
  note(shown: Shown): void {
    const needsFocus = shown.blocks.length > 1 && !shown.blocks.some(holdsFocusable);
    whenShown(() => [this.#shown, this.needsFocus] = [shown, needsFocus], needsFocus);
  }

  /** A gap with a line along its middle. */
  draw(divider: number, gap: number, length: number): Block {
    const paint = rolePainter(this.#held?.divider === divider ? "accent" : "hint");
    const before = Math.floor((gap - 1) / 2), after = gap - 1 - before;
    if (gap === 0 || length === 0) return this.#along === "x" ? blank(gap, 0) : blank(0, gap);
    if (this.#along === "x") {
      const line = " ".repeat(before) + paint(inCharset("│", "|")) + " ".repeat(after);
      return { width: gap, lines: Array(length).fill(line) };
    }
    const line = paint(inCharset("─", "-").repeat(length));
    return { width: length, lines: blank(length, gap).lines.with(before, line) };
  }

  /** The cell after the pane before a divider. */
  #startOf(divider: number): number {
    const { gap, lengths } = this.#shown;
    return sum(lengths.slice(0, divider + 1)) + gap * divider;
  }

  #canMove(divider: number): boolean {
    const shown = this.#shown;
    if (divider < 0 || divider >= shown.lengths.length - 1) return false;
    const { min, max } = travelOf(shown.wishes, shown, divider);
    return min < max && !shown.lengths.includes(0);
  }

  #move(divider: number, cells: number): void {
    if (!this.#canMove(divider)) return;
    const shown = this.#shown, lengths = [...shown.lengths], now = lengths[divider];
    const step = within(travelOf(shown.wishes, shown, divider), now + cells) - now;
    if (step === 0) return;
    lengths[divider] += step;
    lengths[divider + 1] -= step;
    this.#owner.choose(sizesFor(shown.wishes, { ...shown, lengths }));
  }

  /** The one that the keys move: the nearest to the focus that can, and of two the later. */
  get #nearest(): number | undefined {
    const { blocks } = this.#shown, focused = this.#owner.focused();
    const pane = blocks.findIndex(({ regions }) => regions?.some((one) => one.target === focused));
    const distance = (divider: number) => Math.abs(divider - pane + 0.25);
    return [...blocks.keys()].filter((divider) => this.#canMove(divider))
      .sort((a, b) => distance(a) - distance(b))[0];
  }

  /** The two keys of its direction. */
  actions(keymap: Keymap<DividerMove> | undefined): Action[] {
    const moves = this.#along === "x" ? { left: -1, right: 1 } : { up: -1, down: 1 };
    const actions = Object.entries(moves).map((
      [name, cells],
    ) => [
      name,
      described(WORDS[name as DividerMove], {
        keys: `alt+shift+${name}`,
        when: () => this.#nearest !== undefined,
        run: () => this.#move(this.#nearest ?? -1, cells),
      }),
    ]);
    return bindActions(Object.fromEntries(actions), keymap);
  }

  /** Takes hold of a divider. With no gap, that is the first cell of the pane after it. */
  grab(event: PointEvent): boolean {
    if (!isClick(event)) return false;
    const { gap, lengths } = this.#shown;
    this.#held = lengths.slice(1)
      .map((_, divider) => ({ divider, offset: event[this.#along] - this.#startOf(divider) }))
      .find(({ offset }) => offset >= 0 && offset < Math.max(1, gap));
    return this.#held !== undefined;
  }

  /** Moves the divider that is held, or lets it go. */
  follow(event: TerminalEvent): boolean {
    const held = this.#held;
    if (!held || event.type !== "point") return false;
    if (event.action !== "drag") this.letGo();
    else this.#move(held.divider, event[this.#along] - held.offset - this.#startOf(held.divider));
    return event.action === "drag" || event.action === "release";
  }

  /** Ends a drag. */
  letGo(): void {
    this.#held = undefined;
  }
}
