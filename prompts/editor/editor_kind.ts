// A question whose answer is written in the user's editor.
import { check, STRING } from "../../core/check.ts";
import { type Block, currentTheme, linesBlock, type Space } from "../../core/layout.ts";
import { rolePainter, words } from "../../core/style.ts";
import { sanitizeLine, spaces } from "../../core/text.ts";
import { keyName, Loop, PROCESS_TERMINAL } from "../../terminal/internal.ts";
import { keyHint } from "../key_hints.ts";
import type { OpenQuestion, Picker, QuestionKind } from "../kind.ts";
import { INDENT } from "../look.ts";
import type { AskEditorOptions } from "../options.ts";
import { textKind } from "../typed_kinds.ts";
import { type Edit, findEditor } from "./external_editor.ts";

const PREVIEW_ROWS = 5;
const EXTENSION = {
  ...STRING,
  expects: 'up to 32 letters, digits, dots, dashes or underscores, such as ".md"',
  allows: (text: string) => /^[\w.+-]{0,32}$/.test(text),
};

/** What an open editor question works with. */
interface EditorSetup {
  name: string;
  /** Lends the terminal to the editor. */
  edit(text: string, signal: AbortSignal): Promise<Edit>;
  /** The text area that takes over from an editor which cannot be run. */
  fallBack(text: string): Picker<string>;
  fail(error: unknown): void;
}

function drawStart(text: string, { width, height = Infinity }: Space): Block {
  const rows = Math.min(height, PREVIEW_ROWS);
  const lines = text.trim() === "" ? [] : text.trimEnd().split("\n", rows + 1);
  if (lines.length > rows) lines.splice(Math.max(0, rows - 1), 2, currentTheme().glyphs.ellipsis);
  const paint = (line: string) => spaces(INDENT) + rolePainter("hint")(sanitizeLine(line));
  return linesBlock(lines.slice(0, rows).map(paint), width);
}

function editorPicker(text: string, setup: EditorSetup, question: OpenQuestion): Picker<string> {
  const closing = new AbortController(), { name } = setup;
  let isEditing = false, last: Edit | undefined, area: Picker<string> | undefined;
  const edit = async () => {
    // The keys that came with the Enter are put aside first.
    await null;
    const result = await setup.edit(text, closing.signal);
    if (closing.signal.aborted) return;
    [isEditing, last, text] = [false, result, result.text];
    if (result.outcome === "saved") question.submit();
    else if (result.outcome === "interrupted") question.interrupt();
    else if (result.outcome === "unusable") area = setup.fallBack(text);
    question.redraw();
  };
  return {
    draw: (space) => area?.draw(space) ?? drawStart(text, space),
    keys: () => area?.keys() ?? [keyHint("enter", "openEditor", 3), keyHint("ctrl+s", "submit", 2)],
    submitKeys: ["ctrl+s", "alt+enter"],
    handle(event) {
      if (area) return last = undefined, area.handle(event);
      if (isEditing || event.type !== "key" || keyName(event) !== "enter") return false;
      [isEditing, last] = [true, undefined];
      edit().catch(setup.fail);
      return true;
    },
    read: () => area?.read() ?? { value: text },
    text: () => area?.text?.() ?? text,
    holdsKeys: () => isEditing,
    isBlank: () => area?.isBlank?.() ?? text === "",
    message() {
      if (last?.outcome === "failed") return words().editorFailed(name, last.status);
      return last?.outcome === "unusable" ? words().editorUnusable(name, last.reason) : "";
    },
    close() {
      closing.abort();
      area?.close?.();
    },
  };
}

/** Text from an editor, or where none can be run, from a text area. */
export function editorKind(options: AskEditorOptions): QuestionKind<string> {
  const { extension = ".txt", terminal = PROCESS_TERMINAL, value, required } = options;
  check("extension", extension, EXTENSION);
  const fileName = `answer${extension.replace(/^(?=[^.])/, ".")}`;
  const typed = textKind({ value, required, multiline: true });
  return {
    ...typed,
    open(start, fail, question) {
      const editor = findEditor(terminal === PROCESS_TERMINAL);
      const fallBack = (text?: string) => typed.open(text, fail, question);
      if (!editor) return fallBack(start);
      const edit = (text: string, signal: AbortSignal) =>
        Loop.of(terminal).suspend(() => editor.edit(text, fileName, signal));
      const setup = { name: editor.name, edit, fallBack, fail };
      return editorPicker((start ?? "").replace(/\r\n?/g, "\n"), setup, question);
    },
  };
}
