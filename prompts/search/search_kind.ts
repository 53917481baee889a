// A question whose answer is searched for.
import { isIterable, isObject, quote } from "../../core/check.ts";
import type { Search } from "../../core/search.ts";
import { words } from "../../core/style.ts";
import { errorText } from "../../core/values.ts";
import { RowList } from "../../kit/internal.ts";
import { type QuestionKind, Refusal } from "../kind.ts";
import { listed } from "../menu_picker.ts";
import { counterparts, ItemNames, partsOf, shortLabel, withCells } from "../naming.ts";
import type { AskSearchOptions, SearchSource } from "../options.ts";
import { promptWith, readNumbers } from "../plain.ts";
import { type Picked, Picks } from "./picks.ts";
import { firstItems, gather } from "./reading.ts";
import { searchPicker } from "./search_picker.ts";
import { searchFor, SearchRows } from "./search_rows.ts";

/** The most matches that are read out in plain lines. */
const PLAIN_PAGE = 20;

/** What a search answered with. */
interface SearchMemo {
  chosen: Picked[];
  /** What a function was asked for when it gave the answer. */
  query: string;
  /** The items, if the source is an array. */
  rows?: SearchRows;
}

const itemsOf = (rows: SearchRows): Picked[] =>
  rows.items.map((_, row) => ({ ...rows.item(row), row }));

/** The item that each one chosen earlier is now. Its namesakes are paired too, so that order decides. */
function chosenAmong(rows: SearchRows, earlier: SearchMemo): (Picked | undefined)[] {
  const labels = new Set(earlier.chosen.map(({ label }) => label));
  const olds = earlier.rows ? itemsOf(earlier.rows).filter(({ label }) => labels.has(label)) : [];
  const now = counterparts(olds, itemsOf(rows));
  const byRow = new Map(olds.map(({ row }, at) => [row, now[at]]));
  return earlier.chosen.map(({ row }) => byRow.get(row));
}

/** The best matches that can be chosen, as the list model ranks them. */
function firstPage(rows: SearchRows, search: Search): Picked[] {
  const list = new RowList(rows, { isShown: () => false, redraw() {}, drifted() {}, fail() {} });
  list.filterBy(search);
  return Iterator.from(list.places()).filter((row) => rows.isSelectable(row)).take(PLAIN_PAGE)
    .map((row) => ({ ...rows.item(row), row })).toArray();
}

/** One of a source's items, or with `multiple` several. */
export function searchKind(
  message: string,
  source: SearchSource<unknown>,
  options: AskSearchOptions<unknown, unknown>,
): QuestionKind<unknown, SearchMemo> {
  const { multiple, label, value } = options, isAsked = typeof source === "function";
  const values = value === undefined ? [] : multiple ? value as unknown[] : [value];
  const fixed = isIterable(source) ? new SearchRows(firstItems(source), label, false) : undefined;
  let picks = new Picks(values.map((value) => ({ value })), label);
  let memo: SearchMemo = { chosen: [], query: "" };
  if (fixed) picks.bind(fixed, 0, true);

  const choose = (items: readonly Picked[], query = "") => {
    const chosen = [...new Map(items.map((item) => [item.value, item])).values()];
    memo = { chosen, query: isAsked ? query : "", rows: fixed };
    return multiple ? chosen.map((item) => item.value) : chosen[0].value;
  };
  const failure = (cause: unknown) =>
    new Error(`Cannot search for ${quote(message)}: ${errorText(cause)}`, { cause });
  const rowsOf = async (items: Iterable<unknown> | AsyncIterable<unknown>, signal: AbortSignal) =>
    new SearchRows(await gather(items, signal), label, isAsked);
  let streamed: Promise<SearchRows> | undefined;
  /** The rows that a query is looked for in, with the picks bound to them. */
  const rowsFor = async (query: string, signal: AbortSignal): Promise<SearchRows> => {
    if (fixed) return fixed;
    let rows;
    try {
      rows = await (isAsked
        ? rowsOf(await source(query, { signal }), signal)
        : streamed ??= rowsOf(source, signal));
    } catch (error) {
      throw failure(error);
    }
    picks.bind(rows, 0, true);
    return rows;
  };
  // A disabled item that starts ticked is in every answer, named or not.
  const locked = () => multiple ? picks.items.filter(({ disabled }) => disabled) : [];

  const convert = async (given: unknown, signal: AbortSignal) => {
    const namesFor = async (query: string) => new ItemNames(itemsOf(await rowsFor(query, signal)));
    const all = isAsked ? undefined : await namesFor(""), items = [];
    const isOpen = (item: Picked) => !item.disabled || (multiple === true && picks.has(item));
    for (const part of multiple ? all?.partsOf(given) ?? partsOf(given) : [given]) {
      // A function can be asked for text, but not for an object.
      if (isAsked && isObject(part)) items.push(new Picks([{ value: part }], label).items[0]);
      else items.push((all ?? await namesFor(String(part))).named(part, isOpen)[0]);
    }
    return choose([...locked(), ...items]);
  };

  return {
    memo: () => memo,
    resume(earlier) {
      // Only an array can be looked through without asking the source again.
      const now = fixed?.length ? chosenAmong(fixed, earlier) : earlier.chosen;
      const kept = earlier.chosen.map((old, at) => now[at] ?? old);
      picks = new Picks(kept, label);
      if (fixed) picks.bind(fixed, 0, true);
      const isGone = (old: Picked, at: number) =>
        now[at] ? now[at].disabled && !old.disabled : earlier.rows && old.row !== undefined;
      memo = { ...memo, query: earlier.query };
      return earlier.chosen.some(isGone) ? undefined : { value: choose(kept, earlier.query) };
    },
    open: (_, fail) =>
      searchPicker({
        source,
        rows: fixed ?? new SearchRows([], label, isAsked),
        picks,
        query: memo.query,
        choose,
        fail: (error) => queueMicrotask(() => fail(failure(error))),
      }, options),
    convert,
    async takeDefault(signal) {
      // A function need not answer a blank query, and an open search survives that too.
      await rowsFor("", signal).catch((error) => isAsked || Promise.reject(error));
      const { items } = picks;
      if (multiple) return choose(items);
      if (items[0].disabled) throw new Refusal(`${quote(value)} is disabled`);
      return items[0].row === undefined ? convert(value, signal) : choose(items);
    },
    async askPlainly(lines, _, signal) {
      const all = isAsked ? undefined : await rowsFor("", signal);
      if (all?.length === 0) throw failure("there are no items");
      const query = all && all.length <= PLAIN_PAGE
        ? ""
        : await lines.read(promptWith(words().searchFor, undefined));
      const shown = firstPage(all ?? await rowsFor(query, signal), searchFor(query, options));
      // What a blank line keeps is listed too, wherever it ranks.
      const starts = picks.items.filter(({ disabled, row }) =>
        !disabled && (multiple || row !== undefined)
      );
      const positions = new Map(shown.map((item, at) => [item.value, at] as const).reverse());
      const kept = starts.flatMap((item) =>
        positions.get(item.value) ?? (multiple || query === "" ? shown.push(item) - 1 : [])
      );
      const labels = shown.map((item) => withCells(item.label, item));
      const names = shown.map((item) => item.label);
      const picked = (await readNumbers(lines, labels, kept, multiple === true, names)).map((at) =>
        shown[at]
      );
      const values = new Set([...locked(), ...picked].map((item) => item.value));
      // As with Tab, what was ticked first comes first.
      return choose([...picks.items.filter((item) => values.has(item.value)), ...picked], query);
    },
    spell: () => multiple ? listed(memo.chosen.map(shortLabel)) : shortLabel(memo.chosen[0]),
  };
}
