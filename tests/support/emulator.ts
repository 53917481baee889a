import { deepStrictEqual as deepEqual, strictEqual as equal } from "node:assert/strict";
import xterm from "@xterm/headless";
import graphemeAddon from "@xterm/addon-unicode-graphemes";

/** Makes xterm.js measure code point by code point, as the function says. */
const measuring = (wcwidth) => (terminal) => {
  const charProperties = (code, before) => {
    const width = wcwidth(String.fromCodePoint(code)), joined = width === 0 && before >> 1 & 3;
    return joined ? joined << 1 | 1 : width << 1;
  };
  terminal.unicode.register({ version: "other", wcwidth, charProperties });
  terminal.unicode.activeVersion = "other";
};
const plainWidth = (character) =>
  /\p{Mn}|\p{Me}|\p{Cf}/u.test(character) ? 0 : /[日本語。글]/.test(character) ? 2 : 1;
const IS_EMOJI = /(?![ -~])\p{Emoji}/u;

/** Terminals that disagree with us. */
export const OTHER_WIDTHS = {
  "Unicode 6": () => {},
  narrower: measuring((one) => /\p{Mc}|\p{Emoji_Modifier}|🫩/u.test(one) ? 0 : plainWidth(one)),
  wider: measuring((one) =>
    IS_EMOJI.test(one) ? 2 : /[\u200d\ufe0f\u20e3\u094d\xad]/.test(one) ? 1 : plainWidth(one)
  ),
};

/** A terminal emulator that we did not write. */
export class Emulator {
  /** `widths` is one of {@link OTHER_WIDTHS}. Without it, the emulator agrees with us. */
  constructor(columns = 80, rows = 24, { widths, ...options } = {}) {
    this.xterm = new xterm.Terminal({
      cols: columns,
      rows,
      allowProposedApi: true,
      logLevel: "off",
      ...options,
    });
    if (widths) widths(this.xterm);
    else this.xterm.loadAddon(new graphemeAddon.UnicodeGraphemesAddon());
  }

  write(data) {
    this.xterm._core.writeSync(data);
    return this;
  }

  get buffer() {
    return this.xterm.buffer.active;
  }

  get cursor() {
    return { x: this.buffer.cursorX, y: this.buffer.cursorY };
  }

  #text(first, count) {
    const line = (_, row) =>
      this.buffer.getLine(first + row).translateToString(true, 0, this.xterm.cols).trimEnd();
    return Array.from({ length: count }, line).join("\n").trimEnd();
  }

  get screen() {
    return this.#text(this.buffer.baseY, this.xterm.rows);
  }

  /** The scrollback and the screen. */
  get history() {
    return this.#text(0, this.buffer.length);
  }

  cell(x, y = 0) {
    const cell = this.buffer.getLine(this.buffer.baseY + y).getCell(x);
    const styles = ["Bold", "Dim", "Italic", "Inverse", "Strikethrough", "Blink", "Invisible"];
    const url = cell.hasExtendedAttrs() && cell.extended.urlId
      ? this.xterm._core._oscLinkService.getLinkData(cell.extended.urlId).uri
      : "";
    return {
      char: cell.getChars() || (cell.getWidth() ? " " : ""),
      fg: cell.getFgColor(),
      bg: cell.getBgColor(),
      styles: [...styles, "Underline"].filter((name) => cell[`is${name}`]()).join(" "),
      url,
    };
  }
}

export const PLAIN_BAR = { char: "|", fg: -1, bg: -1, styles: "", url: "" };

const shared = new Emulator(400, 2);

/** Shows one line, alone, in a terminal that is reused. */
export function show(line) {
  return shared.write(`\x1b[0m\x1b]8;;\x07\x1b[H\x1b[2J${line}`);
}

/** The line takes `width` columns, and leaves no style or link on what comes after it. */
export function assertSealed(line, width) {
  const terminal = show(line);
  deepEqual(terminal.cursor, { x: width, y: 0 }, `width of ${JSON.stringify(line)}`);
  deepEqual(terminal.write("|").cell(width), PLAIN_BAR, `leak from ${JSON.stringify(line)}`);
}

export function assertBlock(block, { width, height = Infinity }) {
  equal(block.width <= width, true, `${block.width} columns in ${width}`);
  equal(block.lines.length <= height, true, `${block.lines.length} rows in ${height}`);
  for (const line of block.lines) assertSealed(line, block.width);
}
