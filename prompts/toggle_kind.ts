// A question whose answer is a state for each item.
import { check, isObject, ITERABLE, quote, quoteAll } from "../core/check.ts";
import { words } from "../core/style.ts";
import { makeToggleMenu, type ToggleItem, type ToggleResult, valueOf } from "../menus/internal.ts";
import { keyHint } from "./key_hints.ts";
import { type QuestionKind, Refusal } from "./kind.ts";
import { INSIDE_QUESTION, listed, menuPicker } from "./menu_picker.ts";
import { counterparts, ItemNames, partsOf, shortLabel, withCells } from "./naming.ts";
import type { AskToggleOptions } from "./options.ts";
import { promptWith } from "./plain.ts";

type Results = ToggleResult<string, unknown>[];

/** A state, and what is known of the line that it is for. */
interface Setting {
  label: unknown;
  value?: unknown;
  state: unknown;
}

/** Finds the lines that settings are for. */
class ToggleLines {
  readonly #lines: readonly ToggleItem[];
  readonly #names: ItemNames<ToggleItem>;
  readonly #byLabel = new Map<readonly ToggleItem[], Map<unknown, ToggleItem[]>>();

  constructor(lines: readonly ToggleItem[]) {
    this.#lines = lines;
    this.#names = new ItemNames(lines);
  }

  #labelled(among: readonly ToggleItem[], label: unknown): readonly ToggleItem[] | undefined {
    if (!this.#byLabel.has(among)) this.#byLabel.set(among, Map.groupBy(among, (one) => one.label));
    return this.#byLabel.get(among)!.get(label);
  }

  /** The lines that a setting fits best: by value and label, by value, or by label. */
  fitting(setting: Setting): readonly ToggleItem[] | undefined {
    const fits = "value" in setting ? this.#names.fitting(setting.value) : [];
    if (fits.length === 0) return this.#labelled(this.#lines, setting.label);
    return fits.length > 1 && this.#labelled(fits, setting.label) || fits;
  }

  /** The same, but text may also name a line as it does in any answer. It refuses what names none. */
  named(setting: Setting): readonly ToggleItem[] {
    return this.fitting(setting) ?? this.#names.named(setting.label, () => true);
  }
}

/** The state of each line that has a setting. Where several settings fit several lines, order decides. */
function statesOf(
  settings: readonly Setting[],
  fitting: (setting: Setting) => readonly ToggleItem[] | undefined,
  unclear: (reason: string) => Error,
): Map<ToggleItem, unknown> {
  const states = new Map<ToggleItem, unknown>();
  for (const [lines = [], own] of Map.groupBy(settings, fitting)) {
    const differ = ({ label }: ToggleItem, index: number) =>
      label !== lines[0].label || !Object.is(valueOf(lines[index]), valueOf(lines[0]));
    const isOneEach = own.length === lines.length;
    if (!isOneEach && lines.some(differ)) {
      throw unclear(`${quote(own[0].label)} fits ${lines.length} of the lines`);
    }
    lines.forEach((line, index) => states.set(line, own.at(isOneEach ? index : -1)!.state));
  }
  return states;
}

/** A state for each item. */
export function toggleKind(
  items: Iterable<unknown>,
  { states, braces, inertIcon, pageSize, value = [] }: AskToggleOptions<string, unknown>,
): QuestionKind<Results, readonly ToggleItem[]> {
  check("items", items, ITERABLE);
  const given = [...items];
  const menu = makeToggleMenu<string, unknown>(
    given,
    { states, braces, inertIcon, pageSize },
    INSIDE_QUESTION,
  );
  const keys = states.map((state) => typeof state === "string" ? state : state.key);
  const isLive = ({ state }: { state?: unknown }) => state !== null;
  const lines = menu.items.filter(isLive), finder = new ToggleLines(lines);
  const ownStates = lines.map(({ state }) => state), starts = value.filter(isLive);
  const isKey = (state: unknown): state is string => keys.includes(state as string);
  const stateFor = (state: unknown) => {
    if (isKey(state)) return state;
    throw new Refusal(words().notOneOf(quote(state), quoteAll(keys)));
  };
  const settingOf = (part: unknown): Setting => {
    const [, label, state] = isObject(part)
      ? [, part.label, part.state]
      : /^(.*)=(.*)$/s.exec(String(part)) ?? [];
    if (state === undefined) {
      throw new Refusal(`${quote(part)} does not read like "label=${keys[0]}"`);
    }
    return { ...isObject(part) && part, label, state };
  };
  const invalid = (reason: string) => new RangeError(`Invalid "value": ${reason}`);
  for (const [line, state] of statesOf(starts, (one) => finder.fitting(one), invalid)) {
    if (isKey(state)) line.state = state;
  }
  const set = (settings: readonly Setting[]) => {
    const wanted = statesOf(settings, (one) => finder.named(one), (reason) => new Refusal(reason));
    lines.forEach((line, index) => {
      if (!line.disabled) line.state = stateFor(wanted.get(line) ?? ownStates[index]);
      else if (wanted.has(line) && wanted.get(line) !== line.state) {
        throw new Refusal(`${quote(line.label)} cannot be changed`);
      }
    });
    return menu.value;
  };
  return {
    open: () =>
      menuPicker<Results, number>(menu, () => [
        keyHint(["left", "right"], "change", 3),
        keyHint("enter", "done", 3),
      ], "/"),
    hasOwnDefault: given.some((item) => isObject(item) && typeof item.state === "string"),
    takeDefault: () => set(starts.map(settingOf)),
    memo: () => lines,
    resume(olds) {
      const now = counterparts(olds, lines);
      const kept = olds.filter(({ state }, index) => {
        const line = now[index];
        if (line && !line.disabled && isKey(state)) line.state = state;
        return line?.state === state;
      });
      const isWhole = kept.length === olds.length && kept.length === lines.length;
      return isWhole ? { value: menu.value } : undefined;
    },
    convert: (answer) => set(partsOf(answer).map(settingOf).filter(isLive)),
    async askPlainly(plain) {
      for (const [index, item] of menu.items.entries()) {
        if (item.state === null || item.disabled) plain.say(`  ${item.label}`);
        else {
          const prompt = promptWith(
            `  ${index + 1}. ${withCells(item.label, item)} (${keys.join("/")})`,
            item.state,
          );
          item.state = stateFor((await plain.read(prompt)).trim() || item.state);
        }
      }
      return menu.value;
    },
    spell: () => listed(lines.map((line) => `${shortLabel(line)}=${line.state}`)),
  };
}
