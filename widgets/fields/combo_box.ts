import { checkOptions, SIZE } from "../../core/check.ts";
import { currentTheme, Deferred, type Point, whenShown } from "../../core/layout.ts";
import { largest } from "../../core/numbers.ts";
import { inCharset, rolePainter } from "../../core/style.ts";
import { fitLine, sanitizeLine, stringWidth } from "../../core/text.ts";
import type { Move } from "../../kit/internal.ts";
import {
  makeSelectMenu,
  type MenuItem,
  menuRules,
  type SelectMenu,
  type ValueOf,
} from "../../menus/internal.ts";
import { panel } from "../../panels/internal.ts";
import { described, isClick, keyName, typedText } from "../../terminal/internal.ts";
import { Shell, VARIANT, type Variant } from "../shell.ts";
import { CHOICE_RULES, type ChoiceField, Choices, ChoiceView } from "./choice.ts";
import type { FieldOptions } from "./field.ts";

/** Options for {@link comboBox}. */
export interface ComboBoxOptions<Value = string> extends FieldOptions<Value> {
  /** Defaults to `"bracketed"`. */
  variant?: Variant;
  /** Columns, without the label. Defaults to what the longest item needs. */
  width?: number;
  /** The most rows in the drop-down. Defaults to 8. */
  pageSize?: number;
}

const RULES = { ...CHOICE_RULES, variant: VARIANT, width: SIZE, pageSize: menuRules().pageSize };
const PAGE_SIZE = 8;
/** The columns of the arrow and the space before it. */
const ARROW_WIDTH = 2;
/** The columns of a menu's marks, and of the border around it. */
const LIST_MARGIN = 6;

function comboBoxOf<Value>(
  items: Iterable<string | MenuItem>,
  options: ComboBoxOptions<Value>,
): ChoiceField<Value> {
  const choices = new Choices(items, options.value, () => field.changed());
  const { variant, pageSize = PAGE_SIZE, styles: { focus, active, text, hint, match } = {} } =
    options;
  let open: { menu: SelectMenu<Value>; close(): void } | undefined;
  /** The bottom left corner of the box, after the label. */
  let corner: Point = { x: 0, y: 0 };
  const longest = () => largest(choices.items, ({ label }) => stringWidth(sanitizeLine(label)));
  let textWidth = longest();

  const close = () => open = void open?.close();
  const drop = () => {
    const styles = { cursor: focus, active, inactive: text, hint, disabled: hint, match };
    const menu = makeSelectMenu<Value>(choices.items, { pageSize, styles, driven: true });
    menu.cursor = choices.chosen;
    menu.on("submit", () => {
      close();
      choices.choose(menu.cursor);
      field.submit();
    });
    const list = new Deferred(() => {
      const border = currentTheme().border("rounded"), borderStyle = focus ?? rolePainter("accent");
      return panel(menu, { width: textWidth + LIST_MARGIN, padding: 0, border, borderStyle });
    });
    open = field.host && { menu, close: field.host.overlay(list, corner) };
  };
  const step = (move: Move) => {
    choices.list.move(move, pageSize);
    return choices.choose(choices.list.place);
  };
  const widths = () => {
    const max = options.width ?? textWidth + ARROW_WIDTH + 1 + new Shell(variant).margin;
    return { min: max, max };
  };
  const field: ChoiceView<Value> = new ChoiceView(options, choices, {
    widths,
    leave: close,
    actions: [
      described("openList", { keys: ["enter", "space"], run: drop }),
      described("previous", { keys: "left", run: () => step("up") }),
      described("next", { keys: "right", run: () => step("down") }),
      { keys: "home", run: () => void step("home") },
      { keys: "end", run: () => void step("end") },
    ],
    intercept(event) {
      if (!open || event.type === "point" || event.type === "resize") return undefined;
      const { menu } = open, name = event.type === "key" ? keyName(event) : "";
      if (name === "escape") close();
      else if (name === "space" && menu.filter === undefined) menu.submit();
      else {
        if (typedText(event) !== undefined) menu.filter ??= "";
        return menu.handle(event);
      }
      return true;
    },
    respond(event) {
      if (isClick(event)) (open ? close : drop)();
      return isClick(event);
    },
    draw(space, paint, gutter) {
      const { focused, disabled } = field, width = Math.min(space.width, widths().max);
      const shell = new Shell(variant, { ...space, width }), inner = width - shell.margin;
      const label = sanitizeLine(choices.items[choices.chosen].label),
        [pointer, arrow] = inCharset("›▾", ">v");
      const marked = inner > ARROW_WIDTH + 1
        ? `${focused ? pointer : " "}${fitLine(label, inner - ARROW_WIDTH - 1)} ${arrow}`
        : fitLine(label, inner);
      const block = shell.draw(
        paint[disabled ? "hint" : focused ? "active" : "text"](marked),
        inner,
        paint,
        focused,
      );
      whenShown(() => corner = { x: gutter, y: block.lines.length - 1 });
      return block;
    },
    itemsReplaced() {
      textWidth = longest();
      if (open) open.menu.items = choices.items;
    },
  });
  return field;
}

/**
 * One choice, with a list that drops down over its neighbours. There, typing filters, Enter commits
 * and Escape discards.
 *
 * @param items Labels, or items with a label and a value.
 * @param options Its looks, and the options of every field.
 * @returns The widget.
 */
export function comboBox<const Item extends string | MenuItem>(
  items: Iterable<Item>,
  options: ComboBoxOptions<NoInfer<ValueOf<Item>>> = {},
): ChoiceField<ValueOf<Item>> {
  checkOptions(options, RULES);
  return comboBoxOf(items, options);
}
