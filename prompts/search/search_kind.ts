// A question whose answer is searched for.
import { isIterable, isObject, quote } from "../../core/check.ts";
import { sameContent } from "../../core/compare.ts";
import { currentTheme, joinBlocks, linesBlock, stackBlocks } from "../../core/layout.ts";
import { Search } from "../../core/search.ts";
import { rolePainter } from "../../core/style.ts";
import { stringWidth } from "../../core/text.ts";
import { errorText } from "../../core/values.ts";
import { type MenuItem, MenuView, tickBox } from "../../menus/internal.ts";
import { keyName } from "../../terminal/internal.ts";
import { input } from "../../widgets/fields/internal.ts";
import type { Picker, QuestionKind } from "../kind.ts";
import { dot } from "../look.ts";
import { chosenBy, drawRows, INSIDE_QUESTION, listed, moveHint, partsOf } from "../menu_picker.ts";
import type { AskSearchOptions, SearchSource } from "../options.ts";
import { promptWith, readNumbers } from "../plain.ts";
import { drawTyped } from "../typed_kinds.ts";
import { FuzzySearch } from "../../core/fuzzy.ts";
import { Preview } from "./preview.ts";
import { Catalogue, Ranking } from "./ranking.ts";
import { MAX_ITEMS, SearchRows } from "./search_rows.ts";

/** The most matches that are read out in plain lines. */
const PLAIN_PAGE = 20;

type Options = AskSearchOptions<unknown, unknown>;

/** What a search keeps for its collapsed line, and for being opened again. */
class Memory {
  readonly labels = new Map<unknown, string>();
  /** What a function was asked for when it gave the answer. */
  query = "";

  /** Notes an item's label, and gives its value. */
  note({ value, label }: MenuItem): unknown {
    this.labels.set(value, label);
    return value;
  }
}

function searchPicker(
  source: SearchSource<unknown>,
  options: Options,
  start: unknown,
  memory: Memory,
  fail: (error: unknown) => void,
): Picker<unknown> {
  const { multiple, pageSize, placeholder } = options;
  const menu: MenuView<unknown, number> = new MenuView({
    ...INSIDE_QUESTION,
    pageSize,
    searchFor: (query) => new FuzzySearch(query),
  });
  const field = input({ variant: "plain", placeholder, value: memory.query }),
    rows = new SearchRows(source, options.label, menu, fail);
  const current = () => rows.list.place === undefined ? undefined : rows.at(rows.list.place);
  const preview = options.preview && new Preview(options.preview, () => menu.redraw());
  const followCursor = () => preview?.follow(current() as { value: unknown } | undefined);
  /** Values, and not positions, so that ticks outlast a new query. */
  const ticked = multiple ? [...start as unknown[] ?? []] : [];
  const placeOf = ({ value }: MenuItem) => ticked.findIndex((one) => sameContent(one, value));
  const toggle = () => {
    const item = current(), place = item ? placeOf(item) : -1;
    if (place >= 0) ticked.splice(place, 1);
    else if (item) ticked.push(memory.note(item));
  };
  /** Like Enter, Tab on the best match waits until that is known. */
  let togglesWhenReady = false;
  const toggleBest = () => {
    togglesWhenReady = rows.isBusy && !rows.list.place;
    if (!togglesWhenReady) toggle();
  };
  menu.kind = {
    emptyNote: () =>
      rows.failure ? "" : rows.isBusy ? `Searching${currentTheme().glyphs.ellipsis}` : undefined,
    rows,
    value: () => current()?.value,
    row(position, _, look) {
      const item = rows.at(position);
      return {
        ...item,
        prefix: multiple ? tickBox(look, placeOf(item) < 0 ? "unchecked" : "checked") : undefined,
      };
    },
    actions: multiple ? { toggle: { keys: "tab", run: toggleBest } } : {},
  };
  if (memory.query) menu.filter = memory.query;
  if (!multiple && start !== undefined) rows.wanted = ({ value }) => sameContent(value, start);
  menu.followers.push({
    redraw() {
      if (togglesWhenReady) toggleBest();
      followCursor();
    },
  });
  rows.sync();
  followCursor();

  const tally = () => {
    const { count, catalogue: { items } } = rows.ranking,
      more = rows.isArriving || items.length === MAX_ITEMS ? "+" : "";
    const found = count === items.length ? `${count}${more}` : `${count}/${items.length}${more}`;
    return ` ${ticked.length > 0 ? `${ticked.length} ticked${dot()}` : ""}${found}`;
  };
  return {
    widget: menu,
    draw({ width, height = Infinity }) {
      const note = width >= 30 ? tally() : "",
        typed = drawTyped(field, { width, height: 1 }, stringWidth(note));
      const line = joinBlocks([typed, linesBlock([rolePainter("hint")(note)], width)]),
        room = { width, height: height - 1 };
      if (height < 2) return drawRows(menu, { width, height });
      const list = preview?.around((space) => drawRows(menu, space), room) ?? drawRows(menu, room);
      return { ...stackBlocks(rows.failure ? [line] : [line, list]), caret: typed.caret };
    },
    keys: () => [
      moveHint(),
      [field.text ? "esc clear" : "type to search", 1],
      ...multiple ? [["tab tick", 3], ["enter done", 3]] as const : [["enter choose", 3]] as const,
    ],
    handle(event) {
      const name = event.type === "key" ? keyName(event) : "",
        clears = name === "escape" && field.text !== "";
      [rows.wanted, togglesWhenReady] = [undefined, false];
      if (clears) field.text = "";
      const moves = /^(up|down|page|tab|ctrl\+[np]$)/.test(name) ||
        (field.text === "" && /^(home|end)$/.test(name));
      const used = clears || (moves ? menu : field).handle(event);
      if (field.text !== (menu.filter ?? "")) menu.filter = field.text;
      followCursor();
      return used;
    },
    read() {
      const item = current();
      if (item) memory.note(item);
      if (typeof source === "function") memory.query = field.text;
      // With no tick, Enter takes the match that was typed for.
      const isLone = ticked.length === 0 && field.text !== "" && item;
      return multiple
        ? { value: isLone ? [item.value] : [...ticked] }
        : item && { value: item.value };
    },
    isBlank: () => field.text === "",
    isBusy: () => rows.isBusy,
    message: () => rows.failure ?? "",
    close() {
      rows.close();
      preview?.follow(undefined);
    },
  };
}

/** One of a source's items, or with `multiple` several. */
export function searchKind(
  message: string,
  source: SearchSource<unknown>,
  options: Options,
): QuestionKind<unknown> {
  const { multiple, label } = options, memory = new Memory();
  const failure = (cause: unknown) =>
    new Error(`Cannot search for ${quote(message)}: ${errorText(cause)}`, { cause });
  let all: Promise<Catalogue> | undefined;
  const gather = async (items: Iterable<unknown> | AsyncIterable<unknown>) => {
    const gathered = isIterable(items) ? [...items] : [];
    if (!isIterable(items)) {
      for await (const item of items) if (gathered.push(item) === MAX_ITEMS) break;
    }
    return new Catalogue(gathered, label);
  };
  /** The items that a query finds, best first. */
  const find = async (query: string, signal: AbortSignal): Promise<MenuItem[]> => {
    try {
      const isAsked = typeof source === "function";
      const catalogue =
        await (isAsked ? gather(await source(query, { signal })) : all ??= gather(source));
      const ranking = new Ranking(catalogue, isAsked ? "" : query);
      while (!ranking.isComplete) ranking.advance();
      return Array.from(
        { length: ranking.count },
        (_, position) => catalogue.at(ranking.indexAt(position)),
      );
    } catch (error) {
      throw failure(error);
    }
  };
  const valueFor = async (given: unknown, signal: AbortSignal) => {
    // A function can be asked for text, but not for an object.
    if (typeof source === "function" && isObject(given)) return given;
    return memory.note(
      chosenBy(await find(typeof source === "function" ? String(given) : "", signal), given),
    );
  };
  return {
    get query() {
      return memory.query;
    },
    resume(answer, earlier) {
      memory.query = earlier.query ?? "";
      for (const value of multiple ? answer as unknown[] : []) {
        memory.note({ value, label: earlier.spell([value]) });
      }
      return answer;
    },
    open: (start, fail) =>
      searchPicker(
        source,
        options,
        start,
        memory,
        (error) => queueMicrotask(() => fail(failure(error))),
      ),
    async convert(given, signal) {
      const values = [];
      for (const part of multiple ? partsOf(given) : [given]) {
        values.push(await valueFor(part, signal));
      }
      return multiple ? values : values[0];
    },
    async askPlainly(lines, start, signal) {
      let found = typeof source === "function" ? undefined : await find("", signal);
      if (!found || found.length > PLAIN_PAGE) {
        found = await find(await lines.read(promptWith("Search for", undefined)), signal);
      } else if (found.length === 0) throw failure("there are no items");
      const shown = found.filter(({ disabled }) => !disabled).slice(0, PLAIN_PAGE),
        starts = multiple ? start as unknown[] ?? [] : [start];
      const chosen = shown.flatMap(({ value }, index) =>
        starts.some((one) => sameContent(one, value)) ? index : []
      );
      const values =
        (await readNumbers(lines, shown.map(({ label }) => label), chosen, multiple === true)).map((
          index,
        ) => memory.note(shown[index]));
      return multiple ? values : values[0];
    },
    spell(answer) {
      const labelOf = (value: unknown) =>
        memory.labels.get(value) ??
          new Catalogue([value], isObject(value) ? label : undefined).at(0).label;
      return multiple ? listed((answer as unknown[]).map(labelOf)) : labelOf(answer);
    },
  };
}
