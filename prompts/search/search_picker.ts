// An open search: the query, the tally, the matches and the preview.
import { currentTheme, joinBlocks, linesBlock, stackBlocks } from "../../core/layout.ts";
import { rolePainter, words } from "../../core/style.ts";
import { stringWidth } from "../../core/text.ts";
import { FilterLine, inSlices, SHORT_LIST } from "../../kit/internal.ts";
import { MenuView, tickBox } from "../../menus/internal.ts";
import { keyName } from "../../terminal/internal.ts";
import { keyHint } from "../key_hints.ts";
import type { Picker } from "../kind.ts";
import { dot } from "../look.ts";
import { drawRows, INSIDE_QUESTION, moveHint } from "../menu_picker.ts";
import type { AskSearchOptions, SearchSource } from "../options.ts";
import { drawTyped, filterField } from "../typed_line.ts";
import { DEBOUNCE_MS, SearchFeed } from "./feed.ts";
import type { Picked, Picks } from "./picks.ts";
import { Preview } from "./preview.ts";
import { MAX_ITEMS } from "./reading.ts";
import { searchFor, type SearchRows } from "./search_rows.ts";

/** In a list longer than this, keys that come together are searched for once. */
const SEARCHED_AT_EACH_KEY = 10 * SHORT_LIST;

/** What a search opens with. */
export interface SearchSetup {
  source: SearchSource<unknown>;
  rows: SearchRows;
  picks: Picks;
  query: string;
  /** Takes what Enter would choose and the query that found it, and gives the answer. */
  choose(items: Picked[], query: string): unknown;
  fail(error: unknown): void;
}

/** The picker of `ask.search`. */
export function searchPicker(
  { source, rows, picks, query, choose, fail }: SearchSetup,
  options: AskSearchOptions<unknown, unknown>,
): Picker<unknown> {
  const { multiple, pageSize, placeholder } = options;
  /** Until a key is pressed, the cursor goes to the starting value as soon as that has come. */
  let seeksStart = !multiple;
  /** Like Enter, Tab on the best match waits until that is known. */
  let togglesWhenReady = false;
  let isTakingRows = false, stopWaiting: (() => void) | undefined;

  const isBusy = () =>
    isTakingRows || stopWaiting !== undefined || feed.isAsking || list.isSearching ||
    (feed.isArriving && list.found === 0);
  const current = (): Picked | undefined =>
    list.place === undefined ? undefined : { ...rows.item(list.place), row: list.place };
  const toggle = () => {
    const item = current(), isOnBest = !item || item.row === list.rows.first();
    togglesWhenReady = isBusy() && (isOnBest || stopWaiting !== undefined);
    if (item && !togglesWhenReady) picks.toggle(item);
  };
  const menu = new MenuView<unknown, number>(
    { ...INSIDE_QUESTION, pageSize, searchFor: (text) => searchFor(text, options), fail },
    rows,
    () => ({
      emptyNote: () =>
        feed.failure
          ? ""
          : isBusy()
          ? `${words().searching}${currentTheme().glyphs.ellipsis}`
          : undefined,
      value: () => current()?.value,
      row(index, _, look) {
        const item = rows.item(index), tick = picks.has(item) ? "checked" : "unchecked";
        return { ...item, prefix: multiple ? tickBox(look, tick) : undefined };
      },
      actions: multiple ? { toggle: { keys: "tab", run: toggle } } : undefined,
    }),
  );
  const list: MenuView<unknown, number>["list"] = menu.list;
  const feed: SearchFeed = new SearchFeed(source, rows, {
    fail,
    arrived(first, isReplaced) {
      isTakingRows = true;
      try {
        if (multiple || seeksStart) picks.bind(rows, first, !feed.isArriving);
        const start = seeksStart ? picks.items[0]?.row : undefined;
        if (start !== undefined || isReplaced) list.goTo(start);
        else list.refresh();
      } finally {
        isTakingRows = false;
      }
      menu.redraw();
    },
  });
  const filter = () => {
    stopWaiting = void stopWaiting?.();
    menu.typeFilter(query);
  };
  const line = new FilterLine(() => query, (text = "") => {
    if (text === query) return;
    feed.ask(query = text, DEBOUNCE_MS);
    if (rows.length <= SEARCHED_AT_EACH_KEY) filter();
    else stopWaiting ??= inSlices(() => (filter(), menu.redraw(), false), fail);
  });
  const preview = options.preview && new Preview(options.preview, () => menu.redraw());
  const followCursor = () => preview?.follow(current() as { value: unknown } | undefined);
  menu.followers.push({
    redraw() {
      if (togglesWhenReady && !isBusy()) toggle();
      if (!isTakingRows) followCursor();
    },
  });
  filter();
  feed.start(query);

  const tally = () => {
    const { length } = rows, count = list.found ?? length;
    const more = feed.isArriving || length === MAX_ITEMS ? "+" : "";
    const found = count === length ? `${count}${more}` : `${count}/${length}${more}`;
    return ` ${multiple && picks.size > 0 ? words().tickedCount(picks.size) + dot() : ""}${found}`;
  };
  return {
    widget: menu,
    draw({ width, height = Infinity }) {
      if (height < 2) return drawRows(menu, { width, height });
      const room = { width, height: height - 1 };
      const body = preview?.around((space) => drawRows(menu, space), room) ?? drawRows(menu, room);
      const note = width >= 30 ? tally() : "";
      const typed = drawTyped(filterField(line, placeholder), { width }, stringWidth(note));
      const top = joinBlocks([typed, linesBlock([rolePainter("hint")(note)], width)]);
      return { ...stackBlocks(feed.failure ? [top] : [top, body]), caret: typed.caret };
    },
    keys: () => [
      moveHint(),
      query ? keyHint("escape", "clear", 1) : keyHint([], "typeToSearch", 1),
      ...multiple
        ? [keyHint("tab", "tick", 3), keyHint("enter", "done", 3)]
        : [keyHint("enter", "choose", 3)],
    ],
    handle(event) {
      const name = event.type === "key" ? keyName(event) : "";
      if (preview && /^shift\+(up|down)$/.test(name)) {
        preview.scroll(name === "shift+up" ? -1 : 1);
        return true;
      }
      seeksStart = togglesWhenReady = false;
      if (name === "escape" && query === "") return false;
      const moves = /^(up|down|page|ctrl\+[np]$)/.test(name) ||
        (query === "" && /^(home|end)$/.test(name));
      if (moves && stopWaiting) filter();
      const used = moves || name === "tab"
        ? menu.handle(event)
        : line.type(event) || line.edit(event);
      followCursor();
      return used;
    },
    read() {
      const item = current();
      // With no tick, Enter takes the match that was typed for.
      const takesCursor = !multiple || (picks.size === 0 && query !== "");
      const items = !takesCursor ? picks.items : item ? [item] : [];
      if (!multiple && !item) return undefined;
      return { value: choose(items, query), rows: items.map(({ row }) => row) };
    },
    text: () => query,
    isBlank: () => query === "",
    // An Enter that came before the items was meant for the starting values.
    isBusy: (isAwaited) =>
      isBusy() || (isAwaited && feed.isArriving && query === "" && !picks.areExact),
    message: () => feed.failure ?? "",
    close() {
      feed.close();
      stopWaiting?.();
      menu.followers.length = 0;
      menu.typeFilter(undefined);
      preview?.follow(undefined);
    },
  };
}
