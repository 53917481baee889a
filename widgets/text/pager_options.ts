import { BOOLEAN, oneOf, type Rules, SIZE } from "../../core/check.ts";
import type { Content } from "../../core/layout.ts";
import { MOVES } from "../../kit/internal.ts";
import { type Keymap, keymapRule } from "../../terminal/internal.ts";
import { BOX_RULES, type BoxOptions } from "../box.ts";
import type { Widget } from "../widget.ts";

/** What the keys of a pager do. */
export type PagerAction =
  | "up"
  | "down"
  | "pageUp"
  | "pageDown"
  | "home"
  | "end"
  | "search"
  | "next"
  | "previous";

/** Options for {@link pager}. */
export interface PagerOptions extends BoxOptions {
  /** Columns, with the border. Defaults to what is offered. */
  width?: number;
  /** Rows, with the border. Defaults to what is offered, or up to 20 where there is no limit. */
  height?: number;
  /** Numbers the lines. */
  lineNumbers?: boolean;
  /** What happens to a line that is too wide: `"wrap"`, the default, or Left and Right `"scroll"`. */
  overflow?: "wrap" | "scroll";
  /** Starts at the end, and stays there as text is appended, until the user scrolls up. */
  follow?: boolean;
  /** Other keys for actions. */
  keymap?: Keymap<PagerAction>;
}

/** A long text to scroll and search. */
export interface Pager extends Widget {
  /** The text in the top border. */
  title: string;
  /** What it shows. */
  text: Content;
  /** The first line in view, counted from 0. */
  line: number;
  /** The text that is searched for. Setting it goes to the next match. */
  search: string | undefined;
  /** Shows other text, or any renderable, from its top. */
  setText(text: Content): void;
  /** Adds text to the end. Give it its own line breaks. After `\r` it overwrites its line. */
  append(text: string): void;
}

/** What each option may be. */
export const PAGER_RULES: Rules<PagerOptions> = {
  ...BOX_RULES,
  width: SIZE,
  height: SIZE,
  lineNumbers: BOOLEAN,
  overflow: oneOf("wrap", "scroll"),
  follow: BOOLEAN,
  keymap: keymapRule(...MOVES, "search", "next", "previous"),
};
