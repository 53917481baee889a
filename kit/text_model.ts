// The public face of the text model.
import {
  BOOLEAN,
  check,
  checkOptions,
  INDEX,
  INTEGER,
  ROOM,
  type Rules,
  STRING,
} from "../core/check.ts";
import { type Block, whenShown } from "../core/layout.ts";
import { fitLine, stringWidth } from "../core/text.ts";
import { type Binding, emitter, isClick, type TerminalEvent } from "../terminal/internal.ts";
import { Redraws } from "./redraws.ts";
import { TextEditor } from "./text/editor.ts";
import { LineView } from "./text/line_view.ts";

/** Options for {@link textModel}. */
export interface TextModelOptions {
  /** The most characters that can be typed or pasted. */
  maxLength?: number;
  /** Draws each character as a dot. */
  mask?: boolean;
}

/** One line of text being edited. Setting a member redraws what shows it. */
export interface TextModel {
  /** The text. Setting it puts the caret at the end. */
  value: string;
  /** An offset into the text. One that is set inside a character moves past it. */
  caret: number;
  /** Inserts text at the caret, as a paste does. It can be undone, and emits nothing. */
  insert(text: string): void;
  /** The editing keys of every field. Put them among your widget's. */
  readonly bindings: readonly Binding[];
  /** Takes what is typed or pasted, and a click on the line. Returns whether it used the event. */
  handle(event: TerminalEvent): boolean;
  /**
   * Draws the line `width` wide, scrolled to the caret, which the block carries. `at` is where your
   * widget puts it, so that clicks find it.
   */
  draw(width: number, at?: { x?: number; y?: number }): Block;
  /** Listens for the user's edits. Returns what stops the listening. */
  on(name: "change", listener: (value: string) => unknown): () => void;
}

const RULES: Rules<TextModelOptions> = { maxLength: INDEX, mask: BOOLEAN };

/**
 * Holds a line of text with the caret, the keys and the scrolling of an `input`.
 *
 * @param value The text to begin with.
 * @param options A greatest length, and a mask.
 * @returns The model, for a widget to hand its events to and to draw.
 */
export function textModel(value = "", options: TextModelOptions = {}): TextModel {
  check("value", value, STRING);
  checkOptions(options, RULES);
  const { on, emit } = emitter<{ change: string }>("change"), redraws = new Redraws();
  const editor: TextEditor = new TextEditor(options, () => emit("change", editor.text));
  const { buffer } = editor, view = new LineView(buffer, options.mask);
  let shown: { x: number; y: number; width: number } | undefined;
  editor.text = value;
  return {
    on,
    bindings: editor.actions,
    get value() {
      return editor.text;
    },
    set value(text) {
      check("value", text, STRING);
      editor.text = text;
      redraws.request();
    },
    get caret() {
      return buffer.caret;
    },
    set caret(offset) {
      editor.caret = offset;
      redraws.request();
    },
    insert(text) {
      editor.put(text);
      redraws.request();
    },
    handle(event) {
      if (!isClick(event)) return editor.type(event);
      if (!shown || event.y !== shown.y || event.x < shown.x || event.x >= shown.x + shown.width) {
        return false;
      }
      view.click(event.x - shown.x);
      return true;
    },
    draw(room, at = {}) {
      check("width", room, ROOM);
      checkOptions(at, { x: INTEGER, y: INTEGER }, "at");
      redraws.drawn();
      const { line, column } = view.draw(room, 0), { x = 0, y = 0 } = at;
      // The caret needs a column of its own after the text.
      const width = room < Infinity ? room : stringWidth(line) + 1;
      whenShown(() => shown = { x, y, width });
      return { width, lines: [fitLine(line, width)], caret: { x: column, y: 0 } };
    },
  };
}
