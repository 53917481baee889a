// The parts that make one kind of menu differ from another. `Place` names a row.
import type { Block } from "../core/layout.ts";
import type { ListSource } from "../kit/internal.ts";
import type { Action, KeyEvent } from "../terminal/internal.ts";
import type { Look } from "./look.ts";
import type { RowDrawer } from "./row_drawer.ts";

/** The rows of a page, unless something says otherwise. */
export const DEFAULT_PAGE_SIZE = 10;

/** What a row shows after the cursor. */
export interface Row {
  /** A tick box, a state or an indent: clean, and ending in a space. */
  prefix?: string;
  label: string;
  cells?: readonly (string | number)[];
  hint?: string;
  disabled?: boolean;
}

/** The drawn rows of a menu, and which of them lies at a point. */
export interface Body<Place> {
  block: Block;
  /** How many rows a page holds. */
  size: number;
  placeAt(x: number, y: number): Place | undefined;
}

/** Where a menu's rows come from. */
export interface MenuRows<Place> extends ListSource<Place> {
  /** What `cursor` gives when no row can be chosen. */
  readonly nowhere: Place;
  /** Checks a `cursor` that code has set, and gives its row. */
  placeFor(cursor: Place): Place | undefined;
}

/** What a menu answers, and the keys and marks that go with that. */
export interface MenuKind<Answer, Place> {
  value(): Answer | undefined;
  /** Moves the cursor, or sets the marks, to give this answer. If none can, it throws and changes nothing. */
  take?(value: unknown): void;
  /** Whether the answer is the cursor's row, and so changes with every move. */
  readonly answersCursor?: boolean;
  /** Whether the answer is the place itself, and so another when an equal row takes over. */
  readonly answersPlace?: boolean;
  /** Why Enter would be refused. */
  refusal?(): string | undefined;
  row(place: Place, width: number, look: Look): Row;
  /** What stands in place of the rows when there are none. */
  emptyNote?(): string | undefined;
  /** What stands at the right edge of a row. */
  edgeHint?(place: Place): string | undefined;
  /** The actions that it adds or replaces. */
  readonly actions?: Record<string, Action>;
  /** Uses the key of an item or of a state. */
  shortcut?(event: KeyEvent): boolean;
  /** Acts on the row that was clicked, which the cursor is now on. */
  clicked?(again: boolean, x: number, look: Look): void;
  /** Draws the rows other than one to a line, if it can. */
  drawBody?(
    painter: RowDrawer<Place>,
    width: number,
    height: number,
    pageSize: number,
  ): Body<Place> | undefined;
}
