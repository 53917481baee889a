import { BOOLEAN, checkOptions, either, type Rules, SIZE, STRING } from "../../core/check.ts";
import { penOf } from "../../core/style.ts";
import { sanitizeLine, stripAnsi } from "../../core/text.ts";
import {
  alignAt,
  columnSpan,
  type Grid,
  isHead,
  joinsAbove,
  joinsLeft,
  markedText,
  rowSpan,
} from "../model/grid.ts";
import { TEXT } from "../option_rules.ts";
import type { MarkupStyle, TableText } from "../options.ts";
import { type Anchor, anchorOf } from "../text/anchor.ts";
import {
  type Declarations,
  declarationText,
  escapeStylesheet,
  PAGE_STYLES,
  penDeclarations,
} from "./css.ts";
import {
  barAt,
  cellPassage,
  depthAt,
  notesOf,
  type Passage,
  type Run,
  type Speller,
  spellLine,
  textPassage,
} from "./spell.ts";

/** Options for `toHtml`. */
export interface HtmlOptions {
  /** Makes a whole page, with a stylesheet for light and dark. */
  standalone?: boolean;
  /** Leaves out indents and line breaks. */
  minify?: boolean;
  /** The class of the `table`. */
  className?: string;
  /** Wraps everything in a `div` of this class. */
  wrapperClass?: string;
  /** CSS for a `style` element. On a standalone page it follows the page's own. */
  stylesheet?: string;
  /** Cuts cells with `…` at a CSS length, or at a number of characters. */
  maxColumnWidth?: string | number;
  /** Text above the table, on the left. */
  topLeft?: TableText;
  /** Text above the table, on the right. */
  topRight?: TableText;
  /** `false` uses all text as HTML. Only for text that you trust. */
  escape?: boolean;
}

const RULES: Rules<HtmlOptions> = {
  standalone: BOOLEAN,
  minify: BOOLEAN,
  className: STRING,
  wrapperClass: STRING,
  stylesheet: STRING,
  maxColumnWidth: either(STRING, SIZE),
  topLeft: TEXT,
  topRight: TEXT,
  escape: BOOLEAN,
};

const ENTITIES: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
};
const CLASSES: Record<string, string> = {
  group: "row-group",
  gap: "omitted",
  subtotal: "summary subtotal",
  crop: "omitted",
  rowNumber: "row-number",
  rowLabel: "row-label",
  sourceNote: "source-note",
};

type Attributes = Record<string, string | number | false | undefined>;

function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => ENTITIES[character]);
}

function openTag(name: string, attributes: Attributes = {}): string {
  const given = Object.entries(attributes).filter(([, value]) => value);
  return `<${name}${
    given.map(([key, value]) => ` ${key}="${escapeHtml(String(value))}"`).join("")
  }>`;
}

function element(name: string, attributes: Attributes, inner: string): string {
  return `${openTag(name, attributes)}${inner}</${name}>`;
}

/** An element with its children on lines of their own. Nothing, if it has none. */
function nest(name: string, attributes: Attributes, children: string[], indent: string): string[] {
  return children.length === 0
    ? []
    : [openTag(name, attributes), ...children.map((line) => indent + line), `</${name}>`];
}

/** The width of text in a proportional font, in digits. Points and commas take about half of one. */
function digitWidth(text: string): number {
  return text.length - text.replace(/[^.,:' ]/g, "").length / 2;
}

function barElement(bar: number[]): string {
  const [before, length, after] = bar.map((size, at) => `${(size + (at ? 0 : 1)).toFixed(2)}ch`);
  const style = declarationText({
    "display": "inline-block",
    "width": length,
    "height": "0.7em",
    "margin": `0 ${after} 0 ${before}`,
    "background": "currentColor",
    "opacity": "0.5",
  });
  return element("span", { class: "bar", style }, "");
}

class HtmlWriter {
  readonly #grid: Grid;
  readonly #options: HtmlOptions;
  readonly #speller: Speller;
  readonly #anchors: (Anchor | undefined)[];
  readonly #indent: string;

  constructor(grid: Grid, options: HtmlOptions) {
    this.#grid = grid;
    this.#options = options;
    this.#speller = { format: "html", escape: options.escape ?? true, holdBack: () => ({}) };
    this.#anchors = grid.columns.map((column) => anchorOf(column, grid.kinds));
    this.#indent = options.minify ? "" : "  ";
  }

  #run({ text, pen, raw }: Run): string {
    const inner = raw ? text : escapeHtml(text);
    const style = declarationText(penDeclarations(pen, !!this.#options.standalone));
    return style ? element("span", { style }, inner) : inner;
  }

  #lines({ lines, style, notes }: Passage): string[] {
    const link = (inner: string, href: string) => element("a", { href }, inner);
    const spelled = lines.map((runs) => spellLine(runs, (run) => this.#run(run), link))
      .map((line) => style.code && line ? element("code", {}, line) : line);
    if (notes.length > 0) spelled.push(spelled.pop() + element("sup", {}, notes.join(",")));
    return spelled;
  }

  /** An element that holds a passage, and carries its object styles. */
  #holder(
    name: string,
    attributes: Attributes,
    passage: Passage,
    layout: Declarations = {},
    lines = this.#lines(passage),
  ): string {
    const look: MarkupStyle = passage.style;
    const style = declarationText({
      ...layout,
      ...penDeclarations(penOf(look), !!this.#options.standalone),
      ...look.css,
    });
    const inner = lines.join("<br>");
    return element(
      name,
      { ...attributes, style },
      passage.drawing ? element("pre", {}, inner) : inner,
    );
  }

  #layout(row: number, column: number): Declarations {
    const { maxColumnWidth } = this.#options;
    const { width, minWidth = width, maxWidth = width, verticalAlign, overflow } =
      this.#grid.columns[column].options;
    const length = (size?: string | number) =>
      typeof size === "string" ? size : size !== undefined && size < Infinity && `${size}ch`;
    const most = columnSpan(this.#grid, row, column) === 1 &&
      length(width ?? maxWidth ?? maxColumnWidth);
    const { options, kinds } = this.#grid, depth = depthAt(this.#grid, row, column);
    const isUnderlined = !!options.mergedHeaderLine && isHead(kinds[row + 1]) &&
      columnSpan(this.#grid, row, column) > 1;
    const cuts = most && (maxWidth === undefined || overflow === "truncate");
    return {
      "text-align": alignAt(this.#grid, row, column),
      "vertical-align": verticalAlign,
      "padding-left": depth > 0 && `${0.75 + 1.25 * depth}em`,
      "border-bottom": isUnderlined && "1px solid",
      ...barAt(this.#grid, row, column) && { "white-space": "nowrap" },
      "min-width": length(width ?? minWidth),
      "max-width": most,
      ...cuts && { "overflow": "hidden", "text-overflow": "ellipsis", "white-space": "nowrap" },
    };
  }

  #cell(row: number, column: number): string {
    const grid = this.#grid, kind = grid.kinds[row], { role, cells } = grid.columns[column];
    const [colspan, rowspan] = [columnSpan(grid, row, column), rowSpan(grid, row, column)];
    const headsRow = (role === "rowLabel" || role === "rowNumber") && kind !== "gap";
    const scope = isHead(kind)
      ? (colspan > 1 ? "colgroup" : "col")
      : kind === "group"
      ? "rowgroup"
      : headsRow && "row";
    const attributes = {
      scope,
      class: kind !== "group" && CLASSES[role],
      colspan: colspan > 1 && colspan,
      rowspan: rowspan > 1 && rowspan,
    };
    const passage = cellPassage(grid, row, column, this.#speller), anchor = this.#anchors[column];
    let lines = this.#lines(passage);
    if (anchor?.holds(row) && !isHead(kind)) {
      const plain = markedText(cells[row]).split("\n");
      lines = lines.map((line, index) => {
        const [left, right] = anchor.fillers(plain[index] ?? "", alignAt(grid, row, column)).map(
          digitWidth,
        );
        const style = declarationText({
          "margin-left": left > 0 && `${left}ch`,
          "margin-right": right > 0 && `${right}ch`,
        });
        return style && line ? element("span", { style }, line) : line;
      });
    }
    const bar = barAt(grid, row, column);
    if (bar) lines[0] += barElement(bar);
    return this.#holder(scope ? "th" : "td", attributes, passage, this.#layout(row, column), lines);
  }

  #row(row: number): string[] {
    const grid = this.#grid, kind = grid.kinds[row];
    const cells = grid.columns.flatMap((_, column) =>
      joinsLeft(grid, row, column) || joinsAbove(grid, row, column) ? [] : this.#cell(row, column)
    );
    // A row that spans cover wholly is still a row.
    return nest(
      "tr",
      { class: kind !== "body" && (CLASSES[kind] ?? kind) },
      cells.length > 0 ? cells : [""],
      this.#indent,
    );
  }

  #table(): string[] {
    const grid = this.#grid, { options, kinds, columns } = grid, indent = this.#indent;
    const titles = (["title", "subtitle"] as const).flatMap((part) => {
      const passage = textPassage(grid, part, options[part], this.#speller);
      return passage ? this.#holder("div", { class: part }, passage) : [];
    });
    const head: string[] = [], bodies: string[][] = [[]], foot: string[] = [];
    kinds.forEach((kind, row) => {
      if (columns.length === 0) return;
      if (kind === "group" || (grid.breaks?.has(row) && kinds[row - 1] !== "group")) {
        bodies.push([]);
      }
      const section = isHead(kind) ? head : kind === "summary" ? foot : bodies.at(-1)!;
      for (const line of this.#row(row)) section.push(line);
    });
    for (const { part, number, passage } of notesOf(grid, this.#speller)) {
      const lines = this.#lines(passage);
      if (number) lines[0] = `${element("sup", {}, `${number}`)} ${lines[0]}`;
      const cell = this.#holder("td", { colspan: columns.length }, passage, {
        "text-align": "left",
      }, lines);
      foot.push(...nest("tr", { class: CLASSES[part] ?? part }, [cell], indent));
    }
    return nest("table", { class: this.#options.className }, [
      ...nest("caption", { style: `text-align: ${options.titleAlign ?? "left"}` }, titles, indent),
      ...nest("thead", {}, head, indent),
      ...bodies.flatMap((rows) => nest("tbody", {}, rows, indent)),
      ...nest("tfoot", {}, foot, indent),
    ], indent);
  }

  write(): string {
    const { standalone, minify, wrapperClass, stylesheet = "", topLeft, topRight } = this.#options;
    const indent = this.#indent;
    const corners = [topLeft, topRight].flatMap((text, right) => {
      const passage = textPassage(this.#grid, undefined, text, this.#speller);
      return passage
        ? this.#holder("div", { class: right ? "top-right" : "top-left" }, passage, {
          "margin-left": !!right && "auto",
        })
        : [];
    });
    let body = [
      ...nest("div", { class: "top", style: "display: flex; gap: 1em" }, corners, indent),
      ...this.#table(),
    ];
    if (wrapperClass !== undefined || corners.length > 0) {
      body = nest(
        "div",
        { class: wrapperClass, style: corners.length > 0 && "width: fit-content" },
        body,
        indent,
      );
    }
    const pageStyles = !standalone
      ? []
      : minify
      ? [PAGE_STYLES.replace(/\n */g, "")]
      : PAGE_STYLES.split("\n");
    const style = nest(
      "style",
      {},
      [...pageStyles, escapeStylesheet(stylesheet)].filter(Boolean),
      indent,
    );
    const head = [
      '<meta charset="utf-8">',
      '<meta name="viewport" content="width=device-width, initial-scale=1">',
      element(
        "title",
        {},
        escapeHtml(stripAnsi(sanitizeLine(`${this.#grid.options.title || "Table"}`))),
      ),
      ...style,
    ];
    const page = () =>
      nest("html", {}, [...nest("head", {}, head, indent), ...nest("body", {}, body, indent)], "");
    return (standalone ? ["<!DOCTYPE html>", ...page()] : [...style, ...body]).join(
      minify ? "" : "\n",
    );
  }
}

/** A grid as HTML. */
export function toHtml(grid: Grid, options: HtmlOptions): string {
  checkOptions(options, RULES);
  return new HtmlWriter(grid, options).write();
}
