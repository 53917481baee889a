// A menu as the picker of a question.
import { isIterable, isObject, quote, quoteAll } from "../core/check.ts";
import { sameContent } from "../core/compare.ts";
import {
  type Block,
  frame,
  linesBlock,
  type Renderable,
  type Space,
  stackBlocks,
} from "../core/layout.ts";
import { fold } from "../core/search.ts";
import { inCharset } from "../core/style.ts";
import { sanitizeLine, shorten, stringWidth, stripAnsi } from "../core/text.ts";
import { type MenuItem, type MenuSettings, type MenuView, valueOf } from "../menus/internal.ts";
import { runActions, typedText } from "../terminal/internal.ts";
import { type KeyHint, type Picker, Refusal } from "./kind.ts";
import { drawTyped } from "./typed_kinds.ts";

/** The settings of a menu whose question draws its filter, and decides when it ends. */
export const INSIDE_QUESTION: MenuSettings = {
  driven: true,
  bare: true,
  keymap: { cancel: [], submit: [], filter: [] },
};

/** The hint for the arrows. */
export function moveHint(): KeyHint {
  return [`${inCharset("↑↓", "up/down")} move`, 0];
}

/** The rows of a menu, with its cursor in the column of a question's text. */
export function drawRows(menu: Renderable, { width, height }: Space): Block {
  const block = menu.render({ width: Math.max(0, width - 1), height });
  return frame(block, Math.min(width, block.width + 1), block.lines.length, 1);
}

/** A picker that filters as soon as anything is typed, or with `opener`, once that has been. */
export function menuPicker<Value, Place>(
  menu: MenuView<Value, Place>,
  keys: () => KeyHint[],
  opener?: string,
): Picker<Value> {
  const queryField: Renderable = {
    measure: () => ({ min: 0, max: 0 }),
    render({ width }) {
      const line = shorten(sanitizeLine(menu.filter!), Math.max(0, width - 1), undefined, "start"),
        x = stringWidth(line);
      return { ...linesBlock([`${line} `], width), caret: { x, y: 0 } };
    },
  };
  let hasMoved = false;
  return {
    widget: menu,
    draw({ width, height = Infinity }) {
      if (menu.filter === undefined || height < 2) return drawRows(menu, { width, height });
      const typed = drawTyped(queryField, { width });
      return {
        ...stackBlocks([typed, drawRows(menu, { width, height: height - 1 })]),
        caret: typed.caret,
      };
    },
    keys: () => [moveHint(), ...keys().slice(0, -1), [
      menu.filter !== undefined ? "esc clear" : opener ? `${opener} filter` : "type to filter",
      1,
    ], ...keys().slice(-1)],
    handle(event) {
      const text = typedText(event);
      if (
        menu.filter === undefined && text !== undefined &&
        (opener ? text === opener : text.trim() !== "")
      ) {
        menu.filter = "";
        if (opener) return true;
      }
      // After a move, a space is meant for the item, though the filter could use it too.
      if (hasMoved && text === " " && runActions(menu.bindings, event)) return true;
      const { filter } = menu, { list } = menu, { place } = list;
      const used = menu.handle(event);
      hasMoved = filter !== undefined && menu.filter === filter &&
        (hasMoved || list.place !== place);
      if (!opener && menu.filter === "") menu.filter = undefined;
      return used;
    },
    read() {
      const { value } = menu;
      return value === undefined && menu.list.place === undefined
        ? undefined
        : { value: value as Value };
    },
    message: () => menu.message,
  };
}

/** The item that an answer names: by its value, by that as text, or by its label. */
export function chosenBy<Item extends MenuItem>(items: readonly Item[], given: unknown): Item {
  const text = isObject(given) ? undefined : String(given).trim(),
    plain = (item: Item) => stripAnsi(item.label);
  const tests = [
    (item: Item) => sameContent(valueOf(item), given),
    (item: Item) => !isObject(valueOf(item)) && String(valueOf(item)) === text,
    (item: Item) => plain(item) === text,
    (item: Item) =>
      text !== undefined &&
      [plain(item), valueOf(item)].some((name) =>
        typeof name === "string" && fold(name) === fold(text)
      ),
  ];
  for (const [index, test] of tests.entries()) {
    const found = items.filter(test), open = found.filter((item) => !item.disabled);
    if (open.length > 1 && index > 1) {
      throw new Refusal(`${quote(given)} names ${open.length} of the choices`);
    }
    if (open.length > 0) return open[0];
    if (found.length > 0) throw new Refusal(`${quote(given)} is disabled`);
  }
  const names = items.filter((item) => !item.disabled).map((item) =>
    isObject(valueOf(item)) ? plain(item) : valueOf(item)
  );
  throw new Refusal(`${quote(given)} is not one of ${quoteAll(names)}`);
}

/** The parts of an answer that has several: an array's items, or what commas separate. */
export function partsOf(given: unknown): unknown[] {
  if (isIterable(given)) return [...given];
  return typeof given === "string"
    ? given.split(",").map((part) => part.trim()).filter(Boolean)
    : [given];
}

/** Several labels in the collapsed line. */
export function listed(labels: readonly string[]): string {
  return labels.join(", ") || "none";
}
