import {
  arrayOf,
  check,
  checkOptions,
  either,
  oneOf,
  quote,
  shape,
  STRING,
  withDefaults,
} from "../core/check.ts";
import { largest } from "../core/numbers.ts";
import { sanitizeLine, spaces, stringWidth } from "../core/text.ts";
import { type Binding, type KeyEvent, typedText } from "../terminal/internal.ts";
import { ItemMenuView, valueOf } from "./item_menu.ts";
import type { Row } from "./menu.ts";
import { menuRules } from "./option_rules.ts";
import type { ItemMenu, MenuItem, MenuOptions, ValueOf } from "./options.ts";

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
export interface ToggleMenuOptions<Key extends string = string, Value = string>
  extends MenuOptions<ToggleMenu<NoInfer<Key>, Value>, "next" | "previous"> {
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
  overrides?: Partial<ToggleMenuOptions<Key, ValueOf<Item>>>,
) => ToggleMenu<Key, ValueOf<Item>>;

const RULES = {
  ...menuRules("next", "previous"),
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

class ToggleMenuView<Key extends string, Value>
  extends ItemMenuView<ToggleResult<Key, Value>[], ToggleItem<Key, Value>> {
  readonly #prefixes: Map<string | null, string>;
  readonly #keys: Key[];

  constructor(items: Iterable<string | ToggleItem>, options: ToggleMenuOptions<string, never>) {
    const prefixes = prefixesOf(options);
    super(withDefaults({ pageSize: 15 }, options));
    this.#prefixes = prefixes;
    this.#keys = [...prefixes.keys()].filter((key) => key !== null) as Key[];
    this.items = items as Iterable<ToggleItem<Key, Value>>;
  }

  protected override adopt(item: ToggleItem<Key, Value>, index: number): void {
    item.state = this.#stateOf(item, index);
    if (this.#prefixes.has(item.key!)) {
      throw new RangeError(
        `Cannot make the menu: an item and a state both have the key ${quote(item.key)}`,
      );
    }
  }

  #stateOf({ state = this.#keys[0] }: ToggleItem<Key>, index: number): Key | null {
    if (!this.#prefixes.has(state)) {
      check(`items[${index}].state`, state, oneOf(...this.#keys, null));
    }
    return state;
  }

  get value(): ToggleResult<Key, Value>[] {
    this.sync();
    return this.items.map((item, index) => ({
      label: item.label,
      value: valueOf(item) as Value,
      state: this.#stateOf(item, index),
    }));
  }

  protected override isSelectable(index: number): boolean {
    return super.isSelectable(index) && this.items[index].state !== null;
  }

  #set(state: Key): void {
    if (!this.current || this.current.state === state) return;
    this.current.state = state;
    this.changed();
  }

  #step(by: 1 | -1): void {
    const keys = this.#keys;
    this.#set(keys.at((keys.indexOf(this.current?.state ?? keys[0]) + by) % keys.length)!);
  }

  protected override actions(): Record<string, Binding> {
    const step = (by: 1 | -1) => (event: KeyEvent) => !this.isFocusKey(event) && this.#step(by);
    return {
      next: { keys: ["right", "tab"], description: "Next state", run: step(1) },
      previous: { keys: ["left", "shift+tab"], description: "Previous state", run: step(-1) },
    };
  }

  protected override shortcut(event: KeyEvent): boolean {
    const state = this.#keys.find((key) => key === typedText(event));
    if (state === undefined) return super.shortcut(event);
    this.#set(state);
    return true;
  }

  protected override clicked(again: boolean): void {
    if (again) this.#step(1);
  }

  protected override row(index: number): Row {
    return {
      ...super.row(index),
      prefix: this.#prefixes.get(this.#stateOf(this.items[index], index)),
    };
  }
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
  options: ToggleMenuOptions<Key, ValueOf<Item>>,
): ToggleMenu<Key, ValueOf<Item>> {
  return new ToggleMenuView<Key, ValueOf<Item>>(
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
  return (items, overrides) => new ToggleMenuView(items, withDefaults(defaults, overrides));
}
