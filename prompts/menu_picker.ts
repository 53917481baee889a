// A menu as the picker of a question.
import { type Block, frame, type Renderable, type Space, stackBlocks } from "../core/layout.ts";
import { words } from "../core/style.ts";
import type { MenuSettings, MenuView } from "../menus/internal.ts";
import { runActions, typedText } from "../terminal/internal.ts";
import { keyHint } from "./key_hints.ts";
import type { KeyHint, Picker } from "./kind.ts";
import { drawTyped, filterField } from "./typed_line.ts";

/** The settings of a menu whose question draws its filter, and decides when it ends. */
export const INSIDE_QUESTION: MenuSettings = {
  driven: true,
  bare: true,
  keymap: { cancel: [], submit: [], filter: [] },
};

/** The hint for the arrows. */
export function moveHint(): KeyHint {
  return keyHint(["up", "down"], "move", 0);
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
  let hasMoved = false;
  const filterHint = () =>
    menu.filter !== undefined
      ? keyHint("escape", "clear", 1)
      : keyHint(opener ?? [], opener ? "filter" : "typeToFilter", 1);
  return {
    widget: menu,
    draw({ width, height = Infinity }) {
      if (menu.filter === undefined || height < 2) return drawRows(menu, { width, height });
      const typed = drawTyped(filterField(menu.filterLine), { width });
      return {
        ...stackBlocks([typed, drawRows(menu, { width, height: height - 1 })]),
        caret: typed.caret,
      };
    },
    keys: () => [moveHint(), ...keys().slice(0, -1), filterHint(), ...keys().slice(-1)],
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
    text: () => menu.filter ?? "",
    message: () => menu.message,
  };
}

/** Several labels in the collapsed line. */
export function listed(labels: readonly string[]): string {
  return labels.join(", ") || words().none;
}
