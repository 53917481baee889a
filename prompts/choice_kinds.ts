// Questions whose answer is chosen among items.
import {
  arrayOf,
  check,
  checkRange,
  either,
  FINITE,
  ITERABLE,
  quote,
  STRING,
} from "../core/check.ts";
import type { Search } from "../core/search.ts";
import { rolePainter } from "../core/style.ts";
import { sanitizeLine } from "../core/text.ts";
import type { Ticks } from "../kit/internal.ts";
import {
  copyItem,
  countRefusal,
  itemsNamedBy,
  makeMultiSelectMenu,
  makeSelectMenu,
  type MenuKind,
  type MenuView,
  type Row,
  valueOf,
} from "../menus/internal.ts";
import { keyHint } from "./key_hints.ts";
import type { Lines, QuestionKind } from "./kind.ts";
import { INSIDE_QUESTION, listed, menuPicker } from "./menu_picker.ts";
import { counterparts, fullLabel, ItemNames, shortLabel, withCells } from "./naming.ts";
import type { AskItem, AskMultiSelectOptions, AskSelectOptions } from "./options.ts";
import { readNumbers } from "./plain.ts";

/** A row of a menu that may have groups. A heading has the items that stand under it. */
interface Line extends AskItem {
  members?: Line[];
}

const CELLS = arrayOf(either(STRING, FINITE));

function copyAll(items: Iterable<unknown>, message: string): Line[] {
  check("items", items, ITERABLE);
  const copies: Line[] = Array.from(items, copyItem);
  copies.forEach(({ group, short, cells }, index) => {
    if (group !== undefined) check(`items[${index}].group`, group, STRING);
    if (short !== undefined) check(`items[${index}].short`, short, STRING);
    if (cells !== undefined) check(`items[${index}].cells`, cells, CELLS);
  });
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

/** A kind of menu that draws headings, and indents what is under them. */
function withGroups(kind: MenuKind<unknown, number>, lines: readonly Line[]): typeof kind {
  return { ...kind, row: (index, ...rest) => groupRow(kind.row(index, ...rest), lines[index]) };
}

/** A heading has the tick that its items agree on, and hands one on to them. */
const GROUP_TICKS: Ticks<Line> = {
  of(line) {
    const members = line.members ?? [line];
    if (!members.some(({ checked }) => checked)) return "unchecked";
    return members.every(({ checked, disabled }) => checked || disabled) ? "checked" : "partial";
  },
  set(line, ticked) {
    for (const member of line.members ?? [line]) if (!member.disabled) member.checked = ticked;
  },
};

/** The items of a question, and which of them are chosen: at first, and then in its last answer. */
class Ballot {
  /** The items with their headings. */
  readonly lines: Line[];
  readonly items: Line[];
  readonly names: ItemNames<Line>;
  chosen: Line[] = [];

  constructor(message: string, given: Iterable<unknown>) {
    this.lines = withHeadings(copyAll(given, message));
    this.items = this.lines.filter(({ members }) => !members);
    this.names = new ItemNames(this.items);
  }

  /** The items that a value of the option `value` fits. It throws if there is none. */
  starting(value: unknown): readonly Line[] {
    const fits = this.names.starting(value);
    return fits.length > 0 ? fits : itemsNamedBy("value", this.items)(value);
  }

  /** Chooses items, and gives their values in the order of the list. */
  choose(items: Iterable<Line>): unknown[] {
    const chosen = new Set(items);
    this.chosen = this.items.filter((item) => chosen.has(item));
    return this.chosen.map(valueOf);
  }

  /** The items that an earlier ballot's chosen ones are now. */
  counterpartsOf(earlier: Ballot): Line[] {
    const now = counterparts(earlier.items, this.items), chosen = new Set(earlier.chosen);
    return earlier.items.flatMap((old, index) => chosen.has(old) && now[index] || []);
  }

  /** Reads out the items that can be chosen, and gives those that are. */
  async readOut(plain: Lines, starts: readonly Line[], multiple: boolean): Promise<Line[]> {
    const open = this.items.filter(({ disabled }) => !disabled), isStart = new Set(starts);
    const labels = open.map((item) =>
      withCells(fullLabel(item), item) + (item.hint ? ` (${item.hint})` : "")
    );
    const kept = open.flatMap((item, index) => isStart.has(item) ? index : []);
    const names = open.map(({ label }) => label);
    return (await readNumbers(plain, labels, kept, multiple, names)).map((index) => open[index]);
  }
}

/** One of the items. */
export function selectKind(
  message: string,
  given: Iterable<unknown>,
  { pageSize, value }: AskSelectOptions<unknown>,
): QuestionKind<unknown, Ballot> {
  const ballot = new Ballot(message, given), { lines } = ballot;
  const fits = value === undefined ? [] : ballot.starting(value);
  let start: Line | undefined = fits.find(({ disabled }) => !disabled) ?? fits[0];
  const choose = (item: Line) => ballot.choose([item])[0];
  const menuOf = (fail?: (error: unknown) => void) => {
    const menu = makeSelectMenu<unknown>(lines, {
      ...GROUPED,
      pageSize,
      fail,
      isInert: (line: Line) => !!line.members,
      adapt: (kind) => withGroups(kind, lines),
    });
    menu.cursor = start ? lines.indexOf(start) : 0;
    return menu;
  };
  return {
    open(_, fail) {
      const menu = menuOf(fail);
      return {
        ...menuPicker(menu, () => [keyHint("enter", "choose", 3)]),
        read() {
          const { cursor } = menu;
          return lines[cursor] && { value: choose(lines[cursor]), rows: cursor };
        },
      };
    },
    memo: () => ballot,
    resume(earlier) {
      const [item] = ballot.counterpartsOf(earlier);
      start = item ?? start;
      return item && !item.disabled ? { value: choose(item) } : undefined;
    },
    convert: (answer) => choose(ballot.names.named(answer)[0]),
    askPlainly: async (plain) =>
      choose((await ballot.readOut(plain, start ? [lines[menuOf().cursor]] : [], false))[0]),
    spell: () => shortLabel(ballot.chosen[0]),
  };
}

/** Any number of the items. */
export function multiSelectKind(
  message: string,
  given: Iterable<unknown>,
  { min, max, pageSize, value }: AskMultiSelectOptions<unknown>,
): QuestionKind<unknown[], Ballot> {
  const ballot = new Ballot(message, given), { lines, items, names } = ballot;
  checkRange(min, max);
  let starts = value
    ? [...new Set(value.map((one) => ballot.starting(one)))].flat()
    : items.filter(({ checked }) => checked === true);
  // A disabled item that starts ticked is in every answer, named or not.
  const locked = new Set(starts.filter(({ disabled }) => disabled));
  const choose = (picked: readonly Line[]) => ballot.choose([...locked, ...picked]);
  return {
    open(_, fail) {
      const ticked = new Set([...locked, ...starts]);
      for (const item of items) item.checked = ticked.has(item);
      let menu: MenuView<unknown[], number> | undefined = undefined;
      menu = makeMultiSelectMenu<unknown>(lines, {
        ...GROUPED,
        pageSize,
        fail,
        ticks: GROUP_TICKS,
        // Under a filter, ticking a heading would tick items that are hidden.
        isInert: ({ members }: Line) =>
          !!members && (!!menu?.list.search || members.every(({ disabled }) => disabled)),
        adapt: (kind, { list }) => ({
          ...withGroups(kind, lines),
          actions: {
            toggle: kind.actions!.toggle,
            all: { keys: "ctrl+a", run: () => list.tickAll() },
          },
        }),
      });
      return {
        ...menuPicker(
          menu,
          () => [
            keyHint("space", "tick", 3),
            keyHint("ctrl+a", "all", -1),
            keyHint("enter", "done", 3),
          ],
        ),
        read: () => ({
          value: choose(items.filter(({ checked }) => checked)),
          rows: items.map(({ checked }) => checked),
        }),
      };
    },
    hasOwnDefault: items.some(({ checked }) => typeof checked === "boolean"),
    takeDefault: () => choose(starts),
    memo: () => ballot,
    resume(earlier) {
      starts = ballot.counterpartsOf(earlier).filter((item) => !item.disabled || locked.has(item));
      return starts.length === earlier.chosen.length ? { value: choose(starts) } : undefined;
    },
    convert: (answer) =>
      choose(
        [...names.partsOf(answer)].flatMap((part) =>
          names.named(part, (item) => !item.disabled || locked.has(item))
        ),
      ),
    askPlainly: async (plain) => choose(await ballot.readOut(plain, starts, true)),
    fault: (values) => countRefusal(values.length, min, max),
    spell: () => listed(ballot.chosen.map(shortLabel)),
  };
}
