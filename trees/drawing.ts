// Turns the entries of a walk into lines with guides.
import {
  type Block,
  clipBlock,
  type Content,
  currentTheme,
  type Measure,
  measureChild,
  placeRegions,
  type Region,
  renderChild,
} from "../core/layout.ts";
import { largest } from "../core/numbers.ts";
import {
  type Guides,
  inCharset,
  type Painter,
  painters,
  type Parts,
  resolveGuides,
  type TreeGuides,
} from "../core/style.ts";
import {
  eachLine,
  sanitize,
  sanitizeLine,
  shorten,
  sliceColumns,
  spaces,
  stringWidth,
  widestWord,
} from "../core/text.ts";
import type { TreeStyles } from "./tree.ts";
import type { Entry } from "./walk.ts";

/** The roles of a tree's parts. */
export const TREE_PARTS: Parts<keyof TreeStyles> = {
  title: ["title"],
  guide: ["hint", "border"],
  key: ["accent"],
  separator: ["hint"],
  string: ["success"],
  number: ["warning"],
  boolean: ["warning"],
  missing: ["hint"],
  other: [],
  label: [],
  mark: ["hint"],
};

type Part = keyof TreeStyles;

/** The options that a drawing reads. */
export interface DrawingOptions {
  title?: string;
  guides?: TreeGuides;
  keys?: boolean;
  maxLeafWidth?: number;
  styles?: TreeStyles;
}

/** The fewest columns that text is given before it moves below its key, or guides are cut. */
const TEXT_ROOM = 8;

const NOTHING: Measure = { min: 0, max: 0 };

function measureContent(content: Content, limit: number): Measure {
  const { min, max } = typeof content === "string"
    ? { min: widestWord(content), max: stringWidth(content) }
    : measureChild(content);
  return { min: Math.min(min, limit), max: Math.min(max, limit) };
}

/** The lines of a tree at one width. */
export class Drawing {
  readonly lines: string[] = [];
  readonly widths: number[] = [];
  /** Entries that were counted but not drawn. */
  skipped = 0;
  /** When measuring, the narrowest width that breaks no word. */
  minWidth = 0;
  readonly #regions: Region[] = [];
  readonly #options: DrawingOptions;
  readonly #width: number;
  readonly #measuring: boolean;
  readonly #guides: Guides;
  readonly #paint: Record<Part, Painter>;
  /** By depth, the guides that run beside the descendants of the latest entry there. */
  readonly #trunks = [""];

  constructor(options: DrawingOptions, width: number, measuring: boolean) {
    this.#options = options;
    this.#width = width;
    this.#measuring = measuring;
    this.#guides = resolveGuides(options.guides);
    this.#paint = painters(TREE_PARTS, options.styles);
  }

  /** Adds a line of its own, outside the guides. */
  addNote(note: string): void {
    const text = shorten(note, this.#width);
    this.#push(this.#paint.mark(text), stringWidth(text));
  }

  /** Adds the lines of an entry. */
  add(entry: Entry): void {
    const { key, node, depth, last, opens } = entry;
    const { title, keys = true } = this.#options;
    const isBranch = opens || node.labelled;
    if (depth === 0 && title !== undefined && !isBranch) {
      // The title would hide a root that is a leaf, so the leaf hangs below it.
      this.add({ ...entry, opens: true });
      return this.add({ ...entry, depth: 1 });
    }
    const trunk = this.#trunks[depth - 1] ?? "";
    const { branch, vertical, blank, separator } = this.#guides;
    if (depth > 0) this.#trunks[depth] = trunk + (last ? blank : vertical);
    const guides = depth > 0 ? trunk + (last ? this.#guides.last : branch) : "";
    const fold = node.folded ? this.#paint.mark(currentTheme().glyphs.folded) + " " : "";

    if (depth === 0 && isBranch) this.#addText(guides, 0, fold, title ?? node.content, "title");
    else if (key === undefined || !keys) {
      this.#addText(guides, depth, fold, node.content, node.kind);
    } else if (opens && !node.labelled) {
      this.#addText(guides, depth, "", sanitizeLine(key), "key");
    } else {
      const head = this.#paint.key(sanitizeLine(key)) + this.#paint.separator(separator) + fold;
      this.#addText(guides, depth, head, node.content, node.kind);
    }
  }

  /** Adds a head, such as a key, and content that wraps beside it or, in a tight spot, below. */
  #addText(guides: string, depth: number, head: string, unclean: Content, part: Part): void {
    const content = typeof unclean === "string" ? sanitize(unclean) : unclean;
    const isLeaf = part !== "title" && part !== "key" && part !== "mark";
    const limit = isLeaf ? this.#options.maxLeafWidth ?? Infinity : Infinity;
    const fullIndent = depth * this.#guides.width;
    let headWidth = stringWidth(head);
    const tight = this.#width - fullIndent - headWidth < TEXT_ROOM;
    const { min, max } = tight || this.#measuring ? measureContent(content, limit) : NOTHING;
    this.minWidth = Math.max(this.minWidth, fullIndent + headWidth + min);

    const needed = tight ? Math.min(headWidth + max, TEXT_ROOM, Math.ceil(this.#width / 2)) : 0;
    const indent = Math.min(fullIndent, this.#width - needed);
    const room = this.#width - indent;
    const emit = (text: string, width: number) => {
      // Where the guides would crowd out the text, the outer ones give way.
      const cut = fullIndent - indent;
      const mark = inCharset("…", ".");
      const shown = cut === 0 ? guides : indent === 0 ? "" : mark + sliceColumns(guides, cut + 1);
      this.#push(this.#paint.guide(shown) + text, indent + width);
      guides = this.#trunks[depth];
    };
    if (head && room - headWidth < Math.min(min, TEXT_ROOM)) {
      eachLine(head, room, true, emit);
      headWidth = room > TEXT_ROOM ? 2 : 0;
      head = spaces(headWidth);
    }
    const width = Math.min(room - headWidth, limit);
    const emitContent = (text: string, used: number) => {
      emit(head + text, headWidth + used);
      head = spaces(headWidth);
    };
    if (typeof content === "string") {
      const paint = this.#paint[part];
      return eachLine(content, width, true, (line, used) => emitContent(paint(line), used));
    }
    const block = renderChild(content, { width });
    const area = { x: indent + headWidth, y: this.lines.length, width, height: block.lines.length };
    for (const region of placeRegions(block, area)) this.#regions.push(region);
    for (const line of block.lines) emitContent(line, block.width);
    if (block.lines.length === 0) emitContent("", 0);
  }

  #push(line: string, width: number): void {
    this.lines.push(line);
    this.widths.push(width);
  }

  /** The lines so far, padded to one width and cut at `height`. */
  toBlock(height = Infinity): Block {
    const width = largest(this.widths.slice(0, height), (width) => width);
    const lines = this.lines.map((line, index) => line + spaces(width - this.widths[index]));
    const block = { width, lines, regions: this.#regions, hiddenLines: this.skipped };
    return clipBlock(block, width, height);
  }
}
