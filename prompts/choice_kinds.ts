// Questions whose answer is chosen among items.
import { check, checkRange, isObject, ITERABLE, quote, quoteAll, STRING } from "../core/check.ts";
import { sameContent } from "../core/compare.ts";
import type { Search } from "../core/search.ts";
import { inCharset, rolePainter } from "../core/style.ts";
import { sanitizeLine } from "../core/text.ts";
import { valueText } from "../core/values.ts";
import {
  copyItem,
  countRefusal,
  indexOfValue,
  makeMultiSelectMenu,
  makeSelectMenu,
  makeToggleMenu,
  type MenuView,
  type Row,
  tickBox,
  type ToggleResult,
  valueOf,
} from "../menus/internal.ts";
import { type Lines, type QuestionKind, Refusal } from "./kind.ts";
import { chosenBy, INSIDE_QUESTION, listed, menuPicker, partsOf } from "./menu_picker.ts";
import type {
  AskItem,
  AskMultiSelectOptions,
  AskSelectOptions,
  AskToggleOptions,
} from "./options.ts";
import { promptWith, readNumbers } from "./plain.ts";

/** A row of a menu that may have groups. A heading has the items that stand under it. */
interface Line extends AskItem {
  members?: Line[];
}

function copyAll(items: Iterable<unknown>, message: string): Line[] {
  check("items", items, ITERABLE);
  const copies: Line[] = Array.from(items, copyItem);
  copies.forEach(({ group }, index) =>
    group === undefined || check(`items[${index}].group`, group, STRING)
  );
  if (copies.every(({ disabled }) => disabled)) {
    throw new RangeError(`Cannot ask ${quote(message)}: it has no item to choose`);
  }
  return copies;
}

/** The items with a heading above each group, which stands where its first item did. */
function withHeadings(items: readonly Line[]): Line[] {
  const headings = new Map<string, Line>();
  const tops = items.flatMap((item) => {
    if (item.group === undefined) return item;
    const known = headings.get(item.group), heading = known ?? { label: item.group, members: [] };
    headings.set(item.group, heading);
    heading.members!.push(item);
    return known ? [] : heading;
  });
  return tops.flatMap((line) => [line, ...line.members ?? []]);
}

const isFound = (line: Line, search: Search): boolean =>
  line.members?.some((member) => isFound(member, search)) ??
    (search.matches(line.label) || search.matches(line.group ?? ""));

/** Throws if no item has a value with this content. */
function checkAmong(items: readonly Line[], value: unknown): void {
  if (!items.some((item) => sameContent(valueOf(item), value))) indexOfValue(items, value);
}

/** The settings of a menu of such lines, which it takes as they are. */
const GROUPED = { ...INSIDE_QUESTION, copier: (line: unknown) => line as Line, matches: isFound };

/** A row with its heading in bold, or indented below one. */
function groupRow(row: Row, { members, group }: Line): Row {
  return members
    ? { ...row, label: rolePainter("title")(sanitizeLine(row.label)) }
    : group === undefined
    ? row
    : { ...row, prefix: `  ${row.prefix ?? ""}` };
}

const labelIn = (items: readonly Line[], value: unknown) =>
  (items.find((item) => Object.is(valueOf(item), value)) ??
    items.find((item) => sameContent(valueOf(item), value)))?.label ?? valueText(value);

/** The value of the item that has an earlier one's content, or failing that its label. */
function valueNow(items: readonly Line[], value: unknown, label: string): unknown {
  const item = items.find((item) => sameContent(valueOf(item), value)) ??
    items.find((item) => item.label === label);
  return item ? valueOf(item) : value;
}

/** The items that can be chosen, as they are read out. */
function readOut(
  lines: Lines,
  items: readonly Line[],
  isChosen: (item: Line) => boolean,
  multiple: boolean,
): Promise<Line[]> {
  const open = items.filter(({ disabled }) => !disabled);
  const labels = open.map(({ label, group, hint }) =>
    `${group ? `${group}: ` : ""}${label}${hint ? ` (${hint})` : ""}`
  );
  return readNumbers(
    lines,
    labels,
    open.flatMap((item, index) => isChosen(item) ? index : []),
    multiple,
  )
    .then((indices) => indices.map((index) => open[index]));
}

/** One of the items. */
export function selectKind(
  message: string,
  given: Iterable<unknown>,
  { pageSize, value }: AskSelectOptions<unknown>,
): QuestionKind<unknown> {
  const all = withHeadings(copyAll(given, message)), items = all.filter(({ members }) => !members);
  if (value !== undefined) checkAmong(items, value);
  const isStart = (start: unknown) => (line: Line) =>
    start !== undefined && !line.members && sameContent(valueOf(line), start);
  return {
    open(start) {
      const menu = makeSelectMenu<unknown>(all, {
          ...GROUPED,
          pageSize,
          isInert: (line: Line) => !!line.members,
        }),
        { row } = menu.kind;
      menu.kind = {
        ...menu.kind,
        row: (index, width, look) => groupRow(row(index, width, look), all[index]),
      };
      menu.cursor = Math.max(0, all.findIndex(isStart(start)));
      return menuPicker(menu, () => [["enter choose", 3]]);
    },
    resume: (value, earlier) => valueNow(items, value, earlier.spell(value)),
    convert: (answer) => valueOf(chosenBy(items, answer)),
    askPlainly: async (lines, start) =>
      valueOf((await readOut(lines, items, isStart(start), false))[0]),
    spell: (chosen) => labelIn(items, chosen),
  };
}

/** Any number of the items. */
export function multiSelectKind(
  message: string,
  given: Iterable<unknown>,
  options: AskMultiSelectOptions<unknown>,
): QuestionKind<unknown[]> {
  const all = withHeadings(copyAll(given, message)),
    items = all.filter(({ members }) => !members),
    { min, max, pageSize } = options;
  checkRange(min, max);
  for (const value of options.value ?? []) checkAmong(items, value);
  const startsTicked = (start: readonly unknown[] | undefined) => (item: Line) =>
    start ? start.some((value) => sameContent(valueOf(item), value)) : item.checked === true;
  const tickOf = (members: Line[]) => {
    const ticked = members.filter(({ checked }) => checked).length;
    return ticked === 0
      ? "unchecked"
      : members.every(({ checked, disabled }) => checked || disabled)
      ? "checked"
      : "partial";
  };
  return {
    open(start) {
      for (const item of items) item.checked = startsTicked(start)(item);
      // Under a filter the cursor goes to the match, and a heading would tick what is hidden.
      let menu: MenuView<unknown[], number> | undefined = undefined;
      menu = makeMultiSelectMenu<unknown>(all, {
        ...GROUPED,
        pageSize,
        isInert: (line: Line) => !!line.members && !!menu?.search,
      });
      const { row, rows: { list }, actions } = menu.kind;
      const toggle = () => {
        const line = all[list.place ?? -1],
          members = line?.members ?? (line ? [line] : []),
          on = tickOf(members) !== "checked";
        for (const member of members) if (!member.disabled) member.checked = on;
      };
      const tickAll = () => {
        const shown = items.filter((item) =>
          !item.disabled && (!menu.search || isFound(item, menu.search))
        );
        const on = shown.some(({ checked }) => !checked);
        for (const item of shown) item.checked = on;
      };
      menu.kind = {
        ...menu.kind,
        value: () => items.filter(({ checked }) => checked).map(valueOf),
        actions: {
          toggle: { ...actions!.toggle, run: toggle },
          all: { keys: "ctrl+a", run: tickAll },
        },
        row(index, width, look) {
          const { members } = all[index], plain = row(index, width, look);
          return groupRow(
            members ? { ...plain, prefix: tickBox(look, tickOf(members)) } : plain,
            all[index],
          );
        },
      };
      return menuPicker(menu, () => [["space tick", 3], ["ctrl+a all", -1], ["enter done", 3]]);
    },
    resume: (values, earlier) => values.map((one) => valueNow(items, one, earlier.spell([one]))),
    convert(answer) {
      const whole = typeof answer === "string" && items.some(({ label }) => label === answer);
      // A disabled item that starts ticked is in every answer, named or not.
      const locked = items.filter((item) => item.disabled && startsTicked(options.value)(item));
      const pick = (part: unknown) =>
        locked.find((item) => sameContent(valueOf(item), part)) ?? chosenBy(items, part);
      const chosen = new Set([...locked, ...(whole ? [answer] : partsOf(answer)).map(pick)]);
      return items.filter((item) => chosen.has(item)).map(valueOf);
    },
    async askPlainly(lines, start) {
      const chosen = await readOut(lines, items, startsTicked(start), true);
      return items.filter((item) =>
        item.disabled ? startsTicked(start)(item) : chosen.includes(item)
      ).map(valueOf);
    },
    fault: (values) => countRefusal(values.length, min, max),
    spell: (values) => listed(values.map((value) => labelIn(items, value))),
  };
}

/** A state for each item. */
export function toggleKind(
  given: Iterable<unknown>,
  { states, braces, inertIcon, pageSize }: AskToggleOptions<string, unknown>,
): QuestionKind<ToggleResult<string, unknown>[]> {
  type Results = ToggleResult<string, unknown>[];
  check("items", given, ITERABLE);
  const items = [...given];
  const menuWith = (start: readonly Pick<ToggleResult, "label" | "state">[] = []) => {
    const menu = makeToggleMenu<string, unknown>(
      items,
      { states, braces, inertIcon, pageSize },
      INSIDE_QUESTION,
    );
    menu.items.forEach((item, index) => {
      const earlier = start[index]?.label === item.label
        ? start[index]
        : start.find(({ label }) => label === item.label);
      if (item.state !== null && earlier?.state && keys.includes(earlier.state)) {
        item.state = earlier.state;
      }
    });
    return menu;
  };
  const { items: lines } = menuWith(),
    keys = states.map((state) => typeof state === "string" ? state : state.key);
  const stateFor = (state: unknown) => {
    if (!keys.includes(state as string)) {
      throw new Refusal(`${quote(state)} is not one of ${quoteAll(keys)}`);
    }
    return state as string;
  };
  return {
    open: (start) =>
      menuPicker<Results, number>(menuWith(start), () => [
        [`${inCharset("←→", "left/right")} change`, 3],
        ["enter done", 3],
      ], "/"),
    convert(answer) {
      const parts = partsOf(answer).filter((part) => !isObject(part) || part.state !== null).map(
        (part) => {
          const [, name = part, state] = isObject(part)
            ? [, part.label, part.state]
            : /^(.*)=(.*)$/s.exec(String(part)) ?? [];
          if (state === undefined) {
            throw new Refusal(`${quote(part)} does not read like "label=${keys[0]}"`);
          }
          const line = lines.find(({ label }) => label === name) ?? chosenBy(lines, name);
          if (line.state === null || (line.disabled && line.state !== state)) {
            throw new Refusal(`${quote(name)} cannot be changed`);
          }
          return { label: line.label, state: stateFor(state) };
        },
      );
      return menuWith(parts).value;
    },
    async askPlainly(plain, start) {
      const menu = menuWith(start);
      for (const [index, item] of menu.items.entries()) {
        if (item.state === null || item.disabled) plain.say(`  ${item.label}`);
        else {item.state = stateFor(
            (await plain.read(
              promptWith(`  ${index + 1}. ${item.label} (${keys.join("/")})`, item.state),
            )).trim() || item.state,
          );}
      }
      return menu.value;
    },
    spell: (results) =>
      listed(
        results.filter(({ state }) => state !== null).map(({ label, state }) =>
          `${label}=${state}`
        ),
      ),
  };
}
