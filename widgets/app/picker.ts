// A fuzzy search among items, for a dialog.
import { type Content, type Space, stringWidth } from "../../core/mod.ts";
import {
  checkOptions,
  currentTheme,
  type CustomWidget,
  drawContent,
  listModel,
  sizeBlock,
  stackBlocks,
  textBlock,
  widget,
} from "../../kit/mod.ts";

/** What a picker shows of an item. */
export interface PickerOptions<Item> {
  /** The text that is shown and searched. */
  label?(item: Item): string;
  /** Text at the right of its row, which is not searched. */
  note?(item: Item): string;
}

const ITEMS = {
  expects: "an array or another iterable",
  hasType: (items: unknown) => typeof items === "object" && Symbol.iterator in Object(items),
};
const MOST_ROWS = 10, WIDTH = 56;

function ownLabel(item: unknown): string | undefined {
  const { label } = Object(item);
  return typeof label === "string" ? label : undefined;
}

/** Submits the item at the cursor. Its size does not change as the user types. */
export function picker<Item>(
  message: Content,
  items: Iterable<Item>,
  { label, note }: PickerOptions<Item>,
): CustomWidget<Item> {
  checkOptions({ message, items }, { message: "content", items: ITEMS }, ["message", "items"]);
  const all = [...items];
  label ??= all.every((item) => ownLabel(item) !== undefined)
    ? (item) => ownLabel(item)!
    : undefined;
  const list = listModel(all, { label, fuzzy: true, typeToFilter: true });
  const pick = () => list.value !== undefined && view.emit("submit", list.value);
  list.on("submit", pick);

  function drawRows(size: number, top: number, width: number) {
    const { paint, words } = currentTheme(), found = list.page(size, { top }).total;
    const block = found === 0 ? textBlock([paint("hint", words.noMatches)], { width }) : list.draw(
      { width, height: size },
      {
        top,
        row({ item, label }, room) {
          const aside = note?.(item) ?? "", spare = room - stringWidth(label) - stringWidth(aside);
          return spare > 0 ? label + " ".repeat(spare) + paint("hint", aside) : label;
        },
      },
    );
    return { block: sizeBlock(block, { width, height: size }), found };
  }

  /** The count gives way to what is typed. */
  function drawQuery(found: number, width: number) {
    const count = ` ${found}/${all.length}`, room = width - count.length;
    if (stringWidth(list.filter!) + 4 > room) return list.drawFilter(width);
    const query = list.drawFilter(room);
    return { ...query, width, lines: [query.lines[0] + currentTheme().paint("hint", count)] };
  }

  function render(space: Space) {
    const width = space.width < Infinity ? space.width : WIDTH, { height = Infinity } = space;
    // The message gives way to the query and a row, and in one line the query gives way too.
    const spare = height < Infinity ? Math.max(0, height - 2) : undefined;
    const head = message === ""
      ? textBlock([], { width })
      : drawContent(message, { width, height: spare });
    const top = head.lines.length + (height > 1 ? 1 : 0);
    const size = Math.min(Math.max(1, all.length), MOST_ROWS, height - top);
    const { block, found } = drawRows(size, top, width);
    return stackBlocks(height > 1 ? [head, drawQuery(found, width), block] : [block]);
  }

  const view: CustomWidget<Item> = widget({}, {
    takesText: true,
    bindings: [{
      keys: "enter",
      get description() {
        return currentTheme().words.pick;
      },
      run: pick,
    }, ...list.bindings],
    handle: (event) => list.handle(event),
    refresh: () => list.refresh(),
    measure: () => ({ min: 1, max: WIDTH }),
    render,
  }) as never;
  return view;
}
