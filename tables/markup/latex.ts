import {
  BOOLEAN,
  checkOptions,
  either,
  oneOf,
  type Rules,
  sameRule,
  shape,
  STRING,
  withDefaults,
} from "../../core/check.ts";
import { largest, sum } from "../../core/numbers.ts";
import { penOf } from "../../core/style.ts";
import { type Align, stringWidth, stripAnsi } from "../../core/text.ts";
import {
  alignAt,
  columnSpan,
  type Grid,
  isHead,
  joinsAbove,
  joinsLeft,
  markedText,
  partAt,
  rowSpan,
} from "../model/grid.ts";
import { horizontalLinesOf, type LineKind, verticalLinesOf } from "../model/lines.ts";
import { TABLE_RULES, TEXT } from "../option_rules.ts";
import type { HorizontalLines, TableText, VerticalLines } from "../options.ts";
import { type Anchor, anchorOf } from "../text/anchor.ts";
import { colorArguments, escapeLatex, guardLine, latexLines } from "./latex_text.ts";
import {
  barAt,
  cellPassage,
  depthAt,
  notesOf,
  type Passage,
  type Speller,
  textPassage,
} from "./spell.ts";

/** The LaTeX that draws each kind of line. It is used as it is. */
export interface LatexRules {
  /** Above the table. */
  top?: string;
  /** Below the header. */
  header?: string;
  /** Between rows and sections. */
  middle?: string;
  /** Below the table. */
  bottom?: string;
  /** Between columns, in the column specification. */
  vertical?: string;
}

/** Options for `toLatex`. */
export interface LatexOptions {
  /** Defaults to `"tabular"`. A `"longtable"` repeats its header on each page. */
  environment?: "tabular" | "longtable";
  /** Draws the lines with the rules of the booktabs package. */
  booktabs?: boolean;
  /** The name for `\ref`. A character that cannot stand in one becomes `-`. */
  label?: string;
  /**
   * Wraps a `tabular` in a float: `true`, a placement such as `"htbp"`, or an environment such as
   * `"table*"`. Defaults to whether there is a title or a label.
   */
  float?: boolean | string;
  /** Text at the foot of each page of a `longtable` but the last. */
  longtableFooter?: TableText;
  /** Defaults to the top, header and bottom lines. */
  horizontalLines?: HorizontalLines;
  /** Defaults to `"none"`. */
  verticalLines?: VerticalLines;
  /** Other commands for the lines. */
  rules?: LatexRules;
  /** `false` uses all text as LaTeX. Only for text that you trust. */
  escape?: boolean;
}

const RULES: Rules<LatexOptions> = {
  environment: oneOf("tabular", "longtable"),
  booktabs: BOOLEAN,
  label: STRING,
  float: either(BOOLEAN, {
    ...STRING,
    expects: 'a placement such as "htbp", or an environment such as "table*"',
    allows: (name: string) => /^[!a-z]+\*?$/i.test(name),
  }),
  longtableFooter: TEXT,
  horizontalLines: TABLE_RULES.horizontalLines,
  verticalLines: TABLE_RULES.verticalLines,
  rules: shape(sameRule(STRING, ["top", "header", "middle", "bottom", "vertical"])),
  escape: BOOLEAN,
};

const PLAIN_RULES = { top: "\\hline", header: "\\hline", middle: "\\hline", bottom: "\\hline" };
const BOOK_RULES = {
  top: "\\toprule",
  header: "\\midrule",
  middle: "\\midrule",
  bottom: "\\bottomrule",
};
const RAGGED = { left: "raggedright", center: "centering", right: "raggedleft" };
const BOLD_PARTS = ["header", "rowGroup", "summary"];
/** The mean width of a letter of running text, and the padding of a column, in ems. */
const LETTER = 0.48, PADDING = 1.2;

/** A column type: as wide as its text, or a paragraph of so many ems. */
function columnType(align: Align, ems?: number): string {
  if (ems === undefined) return align[0];
  return `>{\\${RAGGED[align]}\\arraybackslash}p{${ems.toFixed(1)}em}`;
}

function stack(lines: string[], align: Align, inParagraph: boolean): string {
  if (lines.length === 1) return lines[0];
  if (inParagraph) return lines.map((line) => line.trim() || "\\mbox{}").join("\\par ");
  return `\\begin{tabular}[t]{@{}${align[0]}@{}}${lines.map(guardLine).join("\\\\")}\\end{tabular}`;
}

class LatexWriter {
  readonly #grid: Grid;
  readonly #options: LatexOptions;
  readonly #speller: Speller;
  readonly #rules: Required<LatexRules>;
  readonly #lineKinds: (LineKind | undefined)[];
  readonly #walls: string[];
  readonly #anchors: (Anchor | undefined)[];
  /** By column, its width in ems if its options set one, and otherwise an estimate. */
  readonly #widths: { ems: number; fixed: boolean }[];

  constructor(grid: Grid, options: LatexOptions) {
    const { horizontalLines = ["top", "header", "bottom"], verticalLines = "none" } = options;
    this.#grid = grid;
    this.#options = options;
    this.#speller = { format: "latex", escape: options.escape ?? true };
    this.#rules = withDefaults(
      { ...options.booktabs ? BOOK_RULES : PLAIN_RULES, vertical: "|" },
      options.rules,
    );
    this.#lineKinds = horizontalLinesOf(grid, horizontalLines);
    this.#walls = verticalLinesOf(verticalLines, grid.columns.length).map((drawn) =>
      drawn ? this.#rules.vertical : ""
    );
    this.#anchors = grid.columns.map((column) => anchorOf(column, grid.kinds));
    this.#widths = grid.columns.map(
      ({ cells, options: { width, minWidth = 0, maxWidth = Infinity } }) => {
        const natural = largest(
          cells,
          (cell) =>
            typeof cell === "object" && cell.wide
              ? 0
              : largest(markedText(cell).split("\n"), (line) => stringWidth(line)),
        );
        const letters = width ?? Math.max(minWidth, Math.min(natural, maxWidth));
        return { ems: letters * LETTER, fixed: width !== undefined || letters !== natural };
      },
    );
  }

  /** The specification of `count` columns as one, with the vertical lines that belong to it. */
  #specification(column: number, count: number, align: Align): string {
    const { ems, fixed } = this.#widths[column];
    const type = columnType(align, fixed && count === 1 ? ems : undefined);
    return (column === 0 ? this.#walls[0] : "") + type + this.#walls[column + count];
  }

  #content(row: number, column: number, inParagraph: boolean): string {
    const grid = this.#grid, anchor = this.#anchors[column], align = alignAt(grid, row, column);
    const speller: Speller = {
      ...this.#speller,
      holdBack: (style) => style.inverse ? style : { ...style, bg: undefined },
    };
    const bold = BOLD_PARTS.includes(partAt(grid, row, column));
    const passage = cellPassage(grid, row, column, speller, { bold });
    let lines = latexLines(passage);
    if (anchor?.holds(row)) {
      const plain = markedText(grid.columns[column].cells[row]).split("\n");
      lines = lines.map((line, index) => {
        const [left, right] = anchor.fillers(plain[index] ?? "", align).map((filler) =>
          filler && line && `\\phantom{${escapeLatex(filler.replace(/ /g, "\u00a0"))}}`
        );
        return left + line + right;
      });
    }
    const { bg } = penOf(passage.style), rows = rowSpan(grid, row, column);
    const depth = depthAt(grid, row, column), bar = barAt(grid, row, column);
    if (bar) {
      const [before, length, after] = bar.map((size, at) =>
        ((size + (at ? 0 : 1)) * LETTER).toFixed(2)
      );
      lines[0] += `\\hspace*{${before}em}\\rule{${length}em}{1.2ex}\\hspace*{${after}em}\\mbox{}`;
    }
    if (depth > 0) lines = lines.map((line) => `\\hspace*{${depth}em}${line}`);
    const text = stack(lines, align, inParagraph);
    const fill = bg && !passage.style.inverse ? `\\cellcolor${colorArguments(bg, false)}` : "";
    return fill + (rows > 1 ? `\\multirow[t]{${rows}}{${inParagraph ? "=" : "*"}}{${text}}` : text);
  }

  #row(row: number): string {
    const grid = this.#grid;
    const cells = grid.columns.flatMap(({ align: usual }, column) => {
      if (joinsLeft(grid, row, column)) return [];
      const count = columnSpan(grid, row, column), align = alignAt(grid, row, column);
      const inParagraph = count === 1 && this.#widths[column].fixed;
      const text = joinsAbove(grid, row, column) ? "" : this.#content(row, column, inParagraph);
      if (count === 1 && (align === usual || text === "")) return text;
      return `\\multicolumn{${count}}{${this.#specification(column, count, align)}}{${text}}`;
    });
    return `${guardLine(cells.join(" & "))} \\\\`;
  }

  /** The line above a row. It stops at a span, and a merged header has one of its own. */
  #rule(row: number): string {
    const grid = this.#grid, kind = this.#lineKinds[row], { booktabs } = this.#options;
    const underHeader = !kind && row > 0 && isHead(grid.kinds[row]) &&
      (grid.options.mergedHeaderLine ?? this.#lineKinds.includes("header"));
    const crosses = (column: number) => row < grid.kinds.length && joinsAbove(grid, row, column);
    if (kind && !grid.columns.some((_, column) => crosses(column))) {
      return this.#rules[kind === "section" || kind === "body" ? "middle" : kind];
    }
    if (!kind && !underHeader) return "";
    const command = !booktabs ? "\\cline" : underHeader ? "\\cmidrule(lr)" : "\\cmidrule";
    return grid.columns.map((_, column) => {
      const count = columnSpan(grid, row - 1, column);
      const skipped = crosses(column) || joinsLeft(grid, row - 1, column) ||
        (underHeader && count === 1);
      return skipped ? "" : `${command}{${column + 1}-${column + count}}`;
    }).join("");
  }

  /** A row as wide as the table, outside its lines. Long text wraps, and does not widen it. */
  #banner(passage: Passage | undefined, align: Align, lead = ""): string[] {
    if (!passage) return [];
    const room = Math.max(20, sum(this.#widths.map(({ ems }) => ems + PADDING)) - PADDING);
    const letters = largest(passage.lines, (runs) => sum(runs.map(({ text }) => text.length)));
    const wraps = letters * LETTER > room, text = stack(latexLines(passage), align, wraps);
    const type = wraps ? `p{${room.toFixed(1)}em}` : align[0];
    const setting = wraps && align !== "left"
      ? `\\leftskip=0pt plus 1fil\\parfillskip=0pt${align === "center" ? " plus 1fil" : ""} `
      : "";
    return [`\\multicolumn{${this.#grid.columns.length}}{${type}}{${setting}${lead}${text}} \\\\`];
  }

  #text(part: "title" | "subtitle" | undefined, text: TableText | undefined): Passage | undefined {
    return textPassage(this.#grid, part, text, this.#speller);
  }

  #caption(): string {
    const { title } = this.#grid.options, { label } = this.#options;
    const passage = this.#text("title", title);
    const text = passage ? latexLines(passage).join(" ") : "";
    // The list of tables gets the words alone, since styles and links do not survive the move.
    const listed = /\\(href|text[bci][fot]|colorbox|underline|sout)/.test(text)
      ? `[{${escapeLatex(stripAnsi(`${title}`).replace(/\p{Cc}/gu, " ").toWellFormed())}}]`
      : "";
    const name = label?.replace(/[^\w:./+-]/gu, "-");
    return (text || name ? `\\caption${listed}{${text}}` : "") + (name ? `\\label{${name}}` : "");
  }

  write(): string {
    const grid = this.#grid, { kinds, columns, options: { title, subtitle } } = grid;
    const { environment = "tabular", label, float = !!(title || label), longtableFooter } =
      this.#options;
    const long = environment === "longtable", captioned = long || float;
    const { titleAlign = captioned ? "center" : "left" } = grid.options;
    const rows = (inHead: boolean) =>
      kinds.flatMap((kind, row) =>
        isHead(kind) === inHead ? [this.#row(row), this.#rule(row + 1)] : []
      );
    const head = [this.#rule(0), ...rows(true)], caption = captioned ? this.#caption() : "";
    const titles = [
      ...captioned
        ? [long && caption && `${caption} \\\\`]
        : this.#banner(this.#text("title", title), titleAlign),
      ...this.#banner(this.#text("subtitle", subtitle), titleAlign, "\\small "),
    ];
    const paging = long
      ? [
        "\\endfirsthead",
        ...head,
        "\\endhead",
        this.#rule(kinds.length),
        ...this.#banner(this.#text(undefined, longtableFooter), "right"),
        "\\endfoot",
        "\\endlastfoot",
      ]
      : [];
    const notes = notesOf(grid, this.#speller).flatMap(({ number, passage }) =>
      this.#banner(
        passage,
        "left",
        `\\footnotesize ${number ? `\\textsuperscript{${number}} ` : ""}`,
      )
    );
    const specification = columns.map(({ align }, column) => this.#specification(column, 1, align));
    const table = inEnvironment(environment, `{${specification.join("")}}`, [
      ...titles,
      ...head,
      ...paging,
      ...rows(false),
      ...notes,
    ]);
    if (long || !float) return table.join("\n");
    const placed = float !== true && /^[!htbpH]+$/.test(float);
    const name = float === true || placed ? "table" : float;
    return inEnvironment(name, placed ? `[${float}]` : "", [
      "\\centering",
      caption && `${caption}\\smallskip`,
      ...table,
    ]).join("\n");
  }
}

function inEnvironment(name: string, argument: string, lines: (string | false)[]): string[] {
  return [
    `\\begin{${name}}${argument}`,
    ...lines.flatMap((line) => line ? `  ${line}` : []),
    `\\end{${name}}`,
  ];
}

/** A grid as LaTeX. */
export function toLatex(grid: Grid, options: LatexOptions): string {
  checkOptions(options, RULES);
  if (grid.columns.length > 0) return new LatexWriter(grid, options).write();
  const { title, subtitle, sourceNote, footnotes } = grid.options;
  if (!title && !subtitle && !sourceNote && !footnotes?.length) return "";
  // Titles and notes need a column to stand in.
  const column = {
    role: "data",
    options: {},
    align: "left",
    headerAlign: "left",
    anchored: false,
  } as const;
  const columns = [{ ...column, cells: [], rigid: new Uint8Array() }];
  return new LatexWriter({ ...grid, kinds: [], columns }, { ...options, horizontalLines: "none" })
    .write();
}
