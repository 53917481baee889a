import {
  arrayOf,
  check,
  checkOptions,
  either,
  OBJECT,
  oneOf,
  quote,
  shape,
  STRING,
  withDefaults,
} from "../core/check.ts";
import { largest } from "../core/numbers.ts";
import { sanitizeLine, spaces, stringWidth } from "../core/text.ts";
import { described, type KeyEvent, typedText } from "../terminal/internal.ts";
import { ItemMenuView } from "./item_menu.ts";
import { ItemRows } from "./item_rows.ts";
import { indexOfValue, valueOf } from "./items.ts";
import type { MenuKind } from "./kind.ts";
import type { MenuSettings } from "./menu.ts";
import { itemMenuRules } from "./option_rules.ts";
import type { ItemMenu, ItemOptions, MenuItem, MenuOptions, ValueOf } from "./options.ts";

/** A state: its key, and what is shown for it. A key of one character also sets it. */
export type ToggleState<Key extends string = string> = Key | {
  readonly key: Key;
  readonly icon?: string;
};

/** A line of a toggle menu. */
export interface ToggleItem<Key extends string = string, Value = unknown> extends MenuItem<Value> {
  /** Defaults to the first state. `null` makes an inert line, such as a heading. */
  state?: Key | null;
}

/** What a toggle menu answers for each line. */
export interface ToggleResult<Key extends string = string, Value = string> {
  /** The line's label. */
  label: string;
  /** The line's value, which defaults to its label. */
  value: Value;
  /** The line's state, or `null` if it is inert. */
  state: Key | null;
}

/** A menu in which each line steps through states. */
export interface ToggleMenu<Key extends string = string, Value = string>
  extends ItemMenu<ToggleResult<Key, Value>[], ToggleItem<Key, Value>> {
  /** Every line with its state. */
  readonly value: ToggleResult<Key, Value>[];
}

/** Options for {@link toggleMenu} and {@link toggleMenuMaker}. */
export interface ToggleMenuOptions<Key extends string = string, Value = string, Item = unknown>
  extends MenuOptions<ToggleMenu<NoInfer<Key>, Value>, "next" | "previous">, ItemOptions<Item> {
  /** The states, in the order of Tab. Keys and icons are unique. */
  states: readonly ToggleState<Key>[];
  /** What stands around an icon. Defaults to `["[", "]"]`. */
  braces?: readonly [string, string];
  /** What an inert line shows in place of an icon. Defaults to blanks. */
  inertIcon?: string;
}

/** Makes toggle menus from a template. */
export type ToggleMenuMaker<Key extends string = string> = <
  const Item extends string | ToggleItem<Key>,
>(
  items: Iterable<Item>,
  overrides?: Partial<ToggleMenuOptions<Key, ValueOf<Item>, NoInfer<Item>>>,
) => ToggleMenu<Key, ValueOf<Item>>;

const RULES = {
  ...itemMenuRules("next", "previous"),
  states: arrayOf(either(STRING, shape({ key: STRING, icon: STRING }, "key"))),
  braces: arrayOf(STRING, 2),
  inertIcon: STRING,
};

/** Checks the options, and gives what stands before the label in each state, all equally wide. */
function prefixesOf(options: ToggleMenuOptions<string, never>): Map<string | null, string> {
  checkOptions(options, RULES);
  check("states", options.states, RULES.states);
  if (options.states.length === 0) {
    throw new RangeError('Invalid "states": expected at least one, received []');
  }
  const [left, right] = (options.braces ?? ["[", "]"]).map(sanitizeLine);
  const marks = new Map<string | null, string>();
  for (const state of options.states) {
    const { key, icon = key } = typeof state === "string" ? { key: state, icon: state } : state;
    const mark = left + sanitizeLine(icon) + right;
    if (marks.has(key) || [...marks.values()].includes(mark)) {
      const twice = marks.has(key) ? `key ${quote(key)}` : `icon ${quote(icon)}`;
      throw new RangeError(
        `Invalid "states": expected unique keys and icons, received the duplicate ${twice}`,
      );
    }
    marks.set(key, mark);
  }
  marks.set(null, spaces(stringWidth(left)) + sanitizeLine(options.inertIcon ?? ""));
  const width = largest(marks.values(), (mark) => stringWidth(mark)) + 1;
  return new Map(
    Array.from(marks, ([key, mark]) => [key, mark + spaces(width - stringWidth(mark))]),
  );
}

/** A toggle menu. It checks its options, and `settings` are the library's own. */
export function makeToggleMenu<Key extends string, Value>(
  items: Iterable<unknown>,
  options: ToggleMenuOptions<string, never>,
  settings?: MenuSettings,
): ItemMenuView<ToggleResult<Key, Value>[], ToggleItem<Key, Value>> & ToggleMenu<Key, Value> {
  const prefixes = prefixesOf(options),
    keys = [...prefixes.keys()].filter((key) => key !== null) as Key[];
  const stateOf = ({ state = keys[0] }: ToggleItem<Key>, index: number) => {
    if (!prefixes.has(state)) check(`items[${index}].state`, state, oneOf(...keys, null));
    return state;
  };
  const rows = new ItemRows<ToggleItem<Key, Value>>(items, {
    itemKey: options.itemKey,
    isInert: ({ state }) => state === null,
    adopt(item, index, old) {
      item.state = item.state === undefined && old?.state || stateOf(item, index);
      if (prefixes.has(item.key!)) {
        throw new RangeError(
          `Cannot make the menu: an item and a state both have the key ${quote(item.key)}`,
        );
      }
    },
  });
  const set = (state: Key) => {
    if (!menu.current || menu.current.state === state) return;
    menu.current.state = state;
    menu.changed();
  };
  const step = (by: 1 | -1) =>
    set(keys.at((keys.indexOf(menu.current?.state ?? keys[0]) + by) % keys.length)!);
  const stepper = (by: 1 | -1) => (event: KeyEvent) => !menu.isFocusKey(event) && step(by);
  const kind: MenuKind<ToggleResult<Key, Value>[], number> = {
    value: () =>
      rows.items.map((_, index) => {
        const item = rows.at(index);
        return { label: item.label, value: valueOf(item) as Value, state: stateOf(item, index) };
      }),
    take(lines) {
      check("value", lines, arrayOf(OBJECT));
      const { items } = menu;
      const changes = (lines as ToggleResult<Key, Value>[]).map(({ value, state }, at) => {
        // Lines that have the same value are told apart by their places.
        const isInPlace = at < items.length && Object.is(valueOf(items[at]), value);
        const item = items[isInPlace ? at : indexOfValue(items, value)];
        check(`value[${at}].state`, state, item.state === null ? oneOf(null) : oneOf(...keys));
        return { item, state };
      });
      for (const { item, state } of changes) item.state = state;
    },
    row: (index) => ({ ...rows.row(index), prefix: prefixes.get(stateOf(rows.at(index), index)) }),
    shortcut(event) {
      const state = keys.find((key) => key === typedText(event));
      if (state !== undefined) set(state);
      return state !== undefined || menu.shortcut(event);
    },
    clicked: (again) => again && step(1),
    actions: {
      next: described("nextState", { keys: ["right", "tab"], run: stepper(1) }),
      previous: described("previousState", { keys: ["left", "shift+tab"], run: stepper(-1) }),
    },
  };
  const menu: ItemMenuView<ToggleResult<Key, Value>[], ToggleItem<Key, Value>> = new ItemMenuView(
    withDefaults({ usualPageSize: 15, ...settings }, options),
    rows,
    () => kind,
  );
  menu.refresh();
  return menu as typeof menu & ToggleMenu<Key, Value>;
}

/**
 * A menu in which each line has one of several states. Tab and Right step forward, Shift+Tab and Left
 * back, and a state's key sets it.
 *
 * @param items Labels, or items with a label and a state.
 * @param options The states, and the options of every menu.
 * @returns The menu. Call `request()` to ask.
 */
export function toggleMenu<
  const Key extends string,
  const Item extends string | ToggleItem<NoInfer<Key>>,
>(
  items: Iterable<Item>,
  options: ToggleMenuOptions<Key, ValueOf<Item>, NoInfer<Item>>,
): ToggleMenu<Key, ValueOf<Item>> {
  return makeToggleMenu(
    items,
    options as unknown as ToggleMenuOptions<string, never>,
  );
}

/**
 * Checks a template once, for any number of toggle menus.
 *
 * @param template The states, and any other options.
 * @returns A function of the items, and of options that replace the template's.
 */
export function toggleMenuMaker<const Key extends string>(
  template: ToggleMenuOptions<Key, unknown>,
): ToggleMenuMaker<Key> {
  const defaults = template as unknown as ToggleMenuOptions<string, never>;
  prefixesOf(defaults);
  return (items, overrides) => makeToggleMenu(items, withDefaults(defaults, overrides));
}
