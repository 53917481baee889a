import { BOOLEAN, checkOptions, FUNCTION, LIMIT, ROOM, type Rules, STRING } from "../core/check.ts";
import {
  type Block,
  type Content,
  currentTheme,
  type Measure,
  type Printable,
  type Space,
  View,
} from "../core/layout.ts";
import { clamp, largest } from "../core/numbers.ts";
import { GUIDES, type Style, stylesRule, type TreeGuides, words } from "../core/style.ts";
import { Drawing, type DrawingOptions, TREE_PARTS } from "./drawing.ts";
import type { TreeNode } from "./tree_node.ts";
import { walk, type WalkOptions } from "./walk.ts";

/** The styles of a tree's parts. */
export interface TreeStyles {
  /** The root line. */
  title?: Style;
  /** The lines. */
  guide?: Style;
  /** Keys and indices. */
  key?: Style;
  /** What stands between a key and its value. */
  separator?: Style;
  /** String leaves. */
  string?: Style;
  /** Number and BigInt leaves. */
  number?: Style;
  /** Boolean leaves. */
  boolean?: Style;
  /** `null` and `undefined`. */
  missing?: Style;
  /** Any other leaf, such as a Date. */
  other?: Style;
  /** The text of a `TreeNode`, of a `label` function and of a branch's summary. */
  label?: Style;
  /** `[Circular]`, `[Getter]`, a fold's `+` and the notes on what is left out. */
  mark?: Style;
}

/** Options for {@link tree}. `Value` is what `children` and `label` are given. */
export interface TreeOptions<Value = unknown> {
  /** The root line. Defaults to the root's label, or a summary such as `Array(3)`. */
  title?: string;
  /** Defaults to those that suit the theme, or `"standard"`. */
  guides?: TreeGuides;
  /** Whether keys and indices are shown. Defaults to `true`. */
  keys?: boolean;
  /** How many levels are drawn below the root. What is left out is counted. */
  maxDepth?: number;
  /** How many children of a node are drawn. What is left out is counted. */
  maxChildren?: number;
  /** The width at which a leaf wraps, even where there is more room. */
  maxLeafWidth?: number;
  /** Gives a value's children, in place of its properties. */
  children?(value: Value): Iterable<Value> | undefined;
  /** Gives what is shown for a value. */
  label?(value: Value): Content;
  /** Styles that replace the defaults, part by part. */
  styles?: TreeStyles;
}

/** The rules of {@link TreeOptions}. */
export const TREE_RULES: Rules<TreeOptions> = {
  title: STRING,
  guides: GUIDES,
  keys: BOOLEAN,
  maxDepth: LIMIT,
  maxChildren: LIMIT,
  maxLeafWidth: ROOM,
  children: FUNCTION,
  label: FUNCTION,
  styles: stylesRule(TREE_PARTS),
};

const MAX_LINES = 1_000_000;
/** Hidden lines are counted exactly this far. Beyond, each node counts as one. */
const LOOKAHEAD = 1000;

class Tree extends View {
  readonly #root: unknown;
  readonly #options: WalkOptions & DrawingOptions;

  constructor(root: unknown, options: TreeOptions) {
    super();
    this.#root = root;
    this.#options = options;
  }

  #layOut(width: number, height = Infinity, measuring = false): Drawing {
    const drawing = new Drawing(this.#options, width, measuring);
    const enough = measuring ? height : height + LOOKAHEAD;
    for (const entry of walk(this.#root, this.#options)) {
      if (drawing.lines.length + drawing.skipped >= MAX_LINES - 1) {
        drawing.addNote(`${currentTheme().glyphs.ellipsis} ${words().stoppedAtLines(MAX_LINES)}`);
        break;
      }
      if (drawing.lines.length < enough) drawing.add(entry);
      else if (measuring) break;
      else drawing.skipped++;
    }
    return drawing;
  }

  protected widths(height: number | undefined): Measure {
    const drawing = this.#layOut(Infinity, height, true);
    const max = largest(drawing.widths.slice(0, height), (width) => width);
    return { min: clamp(drawing.minWidth, 0, max), max };
  }

  protected draw({ width, height }: Space): Block {
    return this.#layOut(width, height).toBlock(height);
  }
}

/**
 * Draws a {@link TreeNode}, or any objects, arrays, Maps and Sets, as a tree. A cycle shows as
 * `[Circular]`, and getters are not called.
 *
 * @param value The root.
 * @param options Limits, guides, labels and styles.
 * @returns A renderable.
 */
export function tree<Value>(
  value: TreeNode<Value> | Value,
  options: TreeOptions<Value> = {},
): Printable {
  checkOptions(options, TREE_RULES);
  return new Tree(value, options);
}
