// The parts that make one kind of menu differ from another. `Place` names a row.
import type { Block } from "../core/layout.ts";
import type { Search } from "../core/search.ts";
import type { Action, KeyEvent } from "../terminal/internal.ts";
import type { ListCursor } from "./list_cursor.ts";
import type { Look } from "./look.ts";
import type { RowDrawer } from "./row_drawer.ts";

/** A list no longer than this is searched again for each frame, so that no change is missed. */
export const SHORT_LIST = 2000;

/** What a row shows after the cursor. */
export interface Row {
  /** A tick box, a state or an indent: clean, and ending in a space. */
  prefix?: string;
  label: string;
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

/** What the rows need of their menu. */
export interface MenuPort {
  filter: string | undefined;
  /** The search in force. */
  readonly search: Search | undefined;
  /** The cursor's row is gone, and it is on another. */
  cursorLost(): void;
  redraw(): void;
}

/** Where a menu's rows come from. */
export interface MenuRows<Place> {
  readonly list: ListCursor<Place>;
  cursor: Place;
  /** Brings the cursor back onto the rows, which may have changed behind the menu's back. */
  sync(): void;
  /** Follows a new filter. The cursor goes to the first match, and stays when there is no filter. */
  refilter(): void;
  hasMatch(search: Search): boolean;
  isSelectable(place: Place): boolean;
}

/** What a menu answers, and the keys and marks that go with that. */
export interface MenuKind<Answer, Place> {
  readonly rows: MenuRows<Place>;
  value(): Answer | undefined;
  /** Whether the answer is the cursor's row, and so changes with every move. */
  readonly answersCursor?: boolean;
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
