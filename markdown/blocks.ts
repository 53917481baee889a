// The blocks of Markdown, drawn at a width.
import type { Token, Tokens } from "marked";
import { check, STRING } from "../core/check.ts";
import { currentTheme, renderChild } from "../core/layout.ts";
import { largest } from "../core/numbers.ts";
import { borderSet, inCharset, type Painter, rolePainter } from "../core/style.ts";
import { eachLine, sanitize, spaces, stringWidth } from "../core/text.ts";
import { table } from "../tables/internal.ts";
import { harmless, type InlineSpeller } from "./inline.ts";
import type { MarkdownViewOptions } from "./markdown.ts";

/** Past so many lists and quotes inside one another, the rest is shown as it is written. */
const MAX_NESTING = 40;
/** So is a table of more cells than this. */
const MAX_CELLS = 100_000;
/** An indent gives way when it would leave less than this for the text. */
const LEAST_TEXT = 4;
const ALERT = /^\[!(NOTE|TIP|IMPORTANT|WARNING|CAUTION)\] *(?:\n|$)/;

/** Draws blocks as lines, which may be shorter than the width. */
export class BlockDrawer {
  readonly #inline: InlineSpeller;
  readonly #highlight: MarkdownViewOptions["highlight"];
  /** What a rule spans when the width has no limit. */
  readonly #ruleWidth: number;

  constructor(
    inline: InlineSpeller,
    highlight: MarkdownViewOptions["highlight"],
    ruleWidth: number,
  ) {
    this.#inline = inline;
    this.#highlight = highlight;
    this.#ruleWidth = ruleWidth;
  }

  /** The blocks one under another, with a blank line between them unless they are `tight`. */
  draw(tokens: readonly Token[], width: number, depth = 0, tight = false): string[] {
    const lines: string[] = [];
    for (const token of tokens) {
      const block = this.#drawOne(token as Tokens.Generic, width, depth);
      if (block.length > 0 && lines.length > 0 && !tight) lines.push("");
      for (const line of block) lines.push(line);
    }
    return lines;
  }

  #wrapped(clean: string, width: number, paint?: Painter): string[] {
    const lines: string[] = [];
    if (clean !== "") eachLine(clean, width, true, (line) => lines.push(paint?.(line) ?? line));
    return lines;
  }

  /** Content behind a mark, with `rest` before its further lines. */
  #behind(mark: string, rest: string, width: number, draw: (width: number) => string[]): string[] {
    const room = width - stringWidth(mark);
    if (room < LEAST_TEXT) return draw(width);
    const lines = draw(room);
    return (lines.length > 0 ? lines : [""]).map((line, row) => (row === 0 ? mark : rest) + line);
  }

  #code({ text, lang = "" }: Tokens.Code, width: number): string[] {
    const code = harmless(text), coloured = this.#highlight?.(code, harmless(lang).split(/\s/)[0]);
    if (coloured !== undefined) check("highlight result", coloured, STRING);
    const bar = `${rolePainter("hint", "border")(inCharset("▏", ":"))} `;
    return this.#behind(
      bar,
      bar,
      width,
      (room) => this.#wrapped(coloured === undefined ? code : sanitize(coloured), room),
    );
  }

  /** A quote, or with a first line such as `[!NOTE]`, one of GitHub's alerts. */
  #quote(tokens: readonly Token[], width: number, depth: number): string[] {
    const [first, ...blocks] = tokens as Tokens.Generic[], [lead, ...inline] = first?.tokens ?? [];
    const [line, name] = first?.type === "paragraph" && ALERT.exec(lead.raw) || [];
    const paint = rolePainter(
      name === "WARNING" ? "warning" : name === "CAUTION" ? "error" : "accent",
    );
    const bar = `${paint(inCharset("│", ">"))} `;
    if (!line) return this.#behind(bar, bar, width, (room) => this.draw(tokens, room, depth + 1));
    const text = { ...first, tokens: [{ ...lead, raw: lead.raw.slice(line.length) }, ...inline] };
    return this.#behind(bar, bar, width, (room) => [
      ...this.#wrapped(name[0] + name.slice(1).toLowerCase(), room, paint),
      ...this.draw([text, ...blocks], room, depth + 1),
    ]);
  }

  #list({ items, ordered, start, loose }: Tokens.List, width: number, depth: number): string[] {
    const { checked, unchecked } = currentTheme().glyphs, first = Number(start === "" ? 1 : start);
    const digits = String(first + items.length - 1).length;
    return items.flatMap((item, index) => {
      const box = item.task && (item.checked ? rolePainter("success")(checked) : unchecked);
      const number = ordered && `${String(first + index).padStart(digits)}.`;
      const bullet = number || (!box && inCharset("•", "-"));
      const mark = [bullet && rolePainter("accent")(bullet), box].filter(Boolean).join(" ") + " ";
      const lines = this.#behind(
        mark,
        spaces(stringWidth(mark)),
        width,
        (room) => this.draw(item.tokens, room, depth + 1, !loose),
      );
      return loose && index > 0 ? ["", ...lines] : lines;
    });
  }

  #table({ header, rows, align }: Tokens.Table, width: number): string[] {
    const spell = (cells: Tokens.TableCell[]) =>
      cells.map(({ tokens }) => this.#inline.spell(tokens));
    const titles = spell(header), body = rows.map(spell);
    const drawn = table({
      rowCount: body.length,
      columnNames: titles,
      cell: (row: number, column: number) => body[row][column],
    }, {
      columns: align.map((side) => ({ align: side ?? "left" })),
      layout: "auto",
    });
    return [...renderChild(drawn, { width }).lines];
  }

  #drawOne(token: Tokens.Generic, width: number, depth: number): string[] {
    const line = (glyph: string, length: number) =>
      rolePainter("hint", "border")(glyph.repeat(length));
    const border = () => borderSet(currentTheme().border("square")).line.line;
    const isHuge = token.type === "table" && token.header.length * token.rows.length > MAX_CELLS;
    switch (depth > MAX_NESTING || isHuge ? "html" : token.type) {
      case "space":
      case "def":
      case "checkbox":
        return [];
      case "heading": {
        const paint = token.depth <= 2 ? rolePainter("title", "accent") : rolePainter("title");
        const lines = this.#wrapped(this.#inline.spell(token.tokens), width, paint);
        const length = Math.min(width, largest(lines, (text) => stringWidth(text)));
        return token.depth > 2 || length === 0
          ? lines
          : [...lines, line(token.depth === 1 ? inCharset("═", "=") : border(), length)];
      }
      case "hr":
        return [line(border(), width < Infinity ? width : this.#ruleWidth)];
      case "code":
        return this.#code(token as Tokens.Code, width);
      case "blockquote":
        return this.#quote(token.tokens ?? [], width, depth);
      case "list":
        return this.#list(token as Tokens.List, width, depth);
      case "table":
        return this.#table(token as Tokens.Table, width);
      case "html":
        return this.#wrapped(harmless(token.raw.trimEnd()), width);
      default:
        return this.#wrapped(this.#inline.spell(token.tokens ?? [token]), width);
    }
  }
}
