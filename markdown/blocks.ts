// The blocks of Markdown, drawn at a width.
import type { Token, Tokens } from "marked";
import { colouredLines } from "../code/internal.ts";
import { check, STRING } from "../core/check.ts";
import { currentTheme, keepsLinks, renderChild } from "../core/layout.ts";
import { largest } from "../core/numbers.ts";
import { borderSet, inCharset, type Painter, rolePainter, words } from "../core/style.ts";
import { eachLine, sanitize, spaces, stringWidth } from "../core/text.ts";
import { table } from "../tables/internal.ts";
import { harmless, type InlineSpeller } from "./inline.ts";
import type { MarkdownViewOptions } from "./markdown.ts";

type Alert = "note" | "tip" | "important" | "warning" | "caution";

/** An indent gives way when it would leave less than this for the text. */
const LEAST_TEXT = 4;
const COMMENT = /(^[ \t]*)?<!--(?:-?>|[^]*?(-->|(?![^])))(?:[ \t]*\n)?/gm;
const ALERT = /^\[!(NOTE|TIP|IMPORTANT|WARNING|CAUTION)\] *(?:\n|$)/;

/** Raw HTML without its comments, or the lines that they had to themselves. */
function withoutComments(html: string): string {
  return html.replace(COMMENT, (whole, indent, end, offset) => {
    // Only a comment that opens the block runs on to its end. Another may be in an attribute.
    if (end === "" && offset > 0) return whole;
    return indent === undefined && whole.endsWith("\n") ? "\n" : "";
  });
}

/** Clean code in the theme's colours. Output with no links has no colours either. */
function coloured(code: string, language: string): string {
  if (language === "" || !keepsLinks()) return code;
  return colouredLines(`${code}\n`, language, (role, text) => rolePainter(role)(text)).join("\n");
}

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
  draw(tokens: readonly Token[], width: number, tight = false): string[] {
    const lines: string[] = [];
    for (const token of tokens) {
      const block = this.#drawOne(token as Tokens.Generic, width);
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
    const code = harmless(text), [language] = harmless(lang).split(/\s/);
    const own = this.#highlight?.(code, language);
    if (own !== undefined) check("highlight result", own, STRING);
    const shown = own === undefined ? coloured(code, language) : sanitize(own);
    const bar = `${rolePainter("hint", "border")(inCharset("▏", ":"))} `;
    return this.#behind(
      bar,
      bar,
      width,
      (room) => this.#wrapped(shown, room),
    );
  }

  /** A quote, or with a first line such as `[!NOTE]`, one of GitHub's alerts. */
  #quote(tokens: readonly Token[], width: number): string[] {
    const [first, ...blocks] = tokens as Tokens.Generic[], [lead, ...inline] = first?.tokens ?? [];
    const [line, name] = first?.type === "paragraph" && ALERT.exec(first.raw) || [];
    const paint = rolePainter(
      name === "WARNING" ? "warning" : name === "CAUTION" ? "error" : "accent",
    );
    const bar = `${paint(inCharset("│", ">"))} `;
    if (!line) return this.#behind(bar, bar, width, (room) => this.draw(tokens, room));
    // Spaces after the name make a line break of their own.
    const rest = inline[0]?.type === "br" && lead.raw.length < line.length
      ? inline.slice(1)
      : [{ ...lead, raw: lead.raw.slice(line.length) }, ...inline];
    const text = { ...first, tokens: rest };
    return this.#behind(bar, bar, width, (room) => [
      ...this.#wrapped(words()[`${name.toLowerCase() as Alert}Alert`], room, paint),
      ...this.draw([text, ...blocks], room),
    ]);
  }

  #list({ items, ordered, start, loose }: Tokens.List, width: number): string[] {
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
        (room) => this.draw(item.tokens, room, !loose),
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

  #drawOne(token: Tokens.Generic, width: number): string[] {
    const line = (glyph: string, length: number) =>
      rolePainter("hint", "border")(glyph.repeat(length));
    const border = () => borderSet(currentTheme().border("square")).line.line;
    switch (token.type) {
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
        return this.#quote(token.tokens ?? [], width);
      case "list":
        return this.#list(token as Tokens.List, width);
      case "table":
        return this.#table(token as Tokens.Table, width);
      case "html":
        return this.#wrapped(harmless(withoutComments(token.raw).trimEnd()), width);
      case "verbatim":
        return this.#wrapped(harmless(token.raw.trimEnd()), width);
      default:
        return this.#wrapped(this.#inline.spell(token.tokens ?? [token]), width);
    }
  }
}
