// The list model under every menu and view, over plain words. A word in capitals is inert.
import { deepStrictEqual as deepEqual, ok, strictEqual as equal } from "node:assert/strict";
import { FuzzySearch } from "../../core/fuzzy.ts";
import { Search } from "../../core/search.ts";
import { ArraySource, Identity, IndexTicks, inSlices, RowList, slice } from "../../kit/internal.ts";
import { key, mouse, onScreen } from "./frame.ts";

class Words extends ArraySource {
  ticks = new IndexTicks();
  graded = 0;

  matcher(search) {
    return (index) => (this.graded++, search.grade(this.at(index)));
  }

  isSelectable(index) {
    return !/^[A-Z]/.test(this.at(index));
  }
}

function listOf(words, { owner, ...members } = {}) {
  const source = Object.assign(new Words(new Identity()), members), told = [];
  source.replace([...words]);
  const list = new RowList(source, {
    isShown: () => true,
    redraw: () => told.push("redraw"),
    drifted: (drift) => told.push(drift),
    ...owner,
  });
  list.refresh();
  const spell = (place) => place === list.place ? `[${source.at(place)}]` : source.at(place);
  const shown = (size = 20) => onScreen(() => list.page(size)).places.map(spell).join(" ");
  return { source, list, told, shown };
}

const numbered = (length) => Array.from({ length }, (_, n) => `n${n}`);
const turn = () => new Promise((resolve) => setTimeout(resolve));

/** A clock by which every slice is over as soon as it may be. */
function hurriedClock() {
  const { now } = performance;
  let time = 0;
  performance.now = () => time += 8;
  return { [Symbol.dispose]: () => performance.now = now };
}

Deno.test("the cursor follows its row, or goes to what took its place, and says which", () => {
  for (
    const [words, expected, drift] of [
      ["abcdef", "a b [c] d e f", undefined],
      ["xabcde", "x a b [c] d e", "shifted"],
      ["abxde", "a b [x] d e", "lost"],
      ["abxyde", "a b x y [d] e", "lost"],
      ["waxyze", "w a x [y] z e", "lost"],
      ["abe", "a b [e]", "lost"],
      ["xyzab", "x y z a [b]", "lost"],
      ["vwxyz", "v w [x] y z", "lost"],
      ["xy", "x [y]", "lost"],
      ["abXde", "a b X [d] e", "lost"],
      ["XY", "X Y", undefined],
    ]
  ) {
    for (const [event, isStale] of [[key("a"), drift === "lost"], [mouse("press"), !!drift]]) {
      const { source, list, told, shown } = listOf("abcde");
      list.goTo(2);
      source.replace([...words]);
      list.refresh();
      list.refresh();
      deepEqual(told, drift ? ["redraw", drift] : [], words);
      deepEqual([list.isStale(event), list.isStale(event), shown()], [isStale, false, expected]);
    }
  }
});

Deno.test("drifts that a drawing saw are told later, as the gravest of them", () => {
  const { source, list, told, shown } = listOf("abc");
  for (const words of ["bc", "xbc"]) {
    source.replace([...words]);
    shown();
  }
  deepEqual([told, list.isStale(key("a"))], [[], false]);
  list.settle();
  deepEqual(told, ["redraw", "lost"]);
});

Deno.test("neighbours that were changed in place are noted anew", () => {
  const { source, list, shown } = listOf("abc");
  list.goTo(1);
  source.items[2] = "z";
  list.refresh();
  source.replace([..."zya"]);
  equal(shown(), "[z] y a");
});

Deno.test("a change that code has announced brings one frame, and costs no key", async () => {
  const { source, list, told } = listOf("ab");
  list.expectChange();
  list.expectChange();
  source.items.shift();
  list.refresh();
  equal(list.isStale(key("a")), false);
  told.length = 0;
  await null;
  list.expectChange();
  await null;
  onScreen(() => list.expectChange());
  await null;
  deepEqual(told, ["redraw", "redraw"]);
});

Deno.test("rows that are added are sorted, searched, and followed by a pinned cursor", () => {
  const sorted = listOf("bc"), { items } = sorted.source;
  sorted.list.sortBy(() => [...items.keys()].sort((a, b) => items[a] < items[b] ? 1 : -1), true);
  sorted.source.push("d");
  equal(sorted.shown(), "d c [b]");
  sorted.list.sortBy(() => [1, 2, 0], false);
  equal(sorted.shown(), "[c] d b");

  const { source, list, shown } = listOf(["ax", "b"], { isVolatile: false });
  list.filterBy(new Search("x"));
  equal(shown(), "[ax]");
  source.push("cx");
  source.graded = 0;
  deepEqual([shown(), source.graded, list.rows.count], ["[ax] cx", 1, 2]);

  const pinned = listOf("ab", { owner: { pinnedTo: () => "last" } });
  pinned.list.move("up", 3);
  equal(pinned.shown(), "[a] b");
  pinned.source.push("c");
  equal(pinned.shown(), "a b [c]");
});

Deno.test("a filter goes to its first match, unless it is the same again, and keeps to its limit", () => {
  const { source, list, shown } = listOf(["a", "bx", "cx", "d", "ex"], {
    isVolatile: false,
    searchLimit: 4,
  });
  list.filterBy(new Search("x"));
  list.move("end", 3);
  source.items[0] = "ax";
  list.filterBy(new Search("x"), true);
  equal(shown(), "bx [cx]");
  list.filterBy(new Search("x"));
  equal(shown(), "ax bx [cx]");
  deepEqual(["bx", "d"].map((query) => list.wouldFind(new Search(query))), [true, false]);
  list.goTo(1);
  equal(shown(), "ax [bx] cx");
  list.goTo(3);
  deepEqual([list.query, shown()], [undefined, "ax bx cx [d] ex"]);
});

Deno.test("a fuzzy filter keeps the cursor on the best match until the user moves it", () => {
  const { source, list, told, shown } = listOf(["magic", "big cat"], { isVolatile: false });
  list.filterBy(new FuzzySearch("gc"));
  source.push("gc");
  list.refresh();
  deepEqual([source.at(list.place), told], ["gc", ["redraw", "moved"]]);
  list.move("end", 3);
  const { place } = list;
  source.push("gc too");
  equal(shown().split("gc").length, 3);
  equal(list.place, place);
});

Deno.test("a long list under a filter is searched again only when a row in view stops matching", () => {
  for (const [length, expected] of [[1998, true], [1999, false]]) {
    const { source, list, shown } = listOf([...numbered(length), "z1", "z2"]);
    list.filterBy(new Search("z"));
    shown();
    source.items[5] = "z0";
    equal(shown().includes("z0"), expected);
    source.items[length + 1] = "gone";
    equal(shown(), "z0 [z1]");
  }
});

Deno.test("a search reads as far as it is asked, and finds a row beyond that", () => {
  for (const ask of [(list) => list.goTo(4999), (list) => list.move("end", 3)]) {
    const { source, list } = listOf(numbered(5000));
    list.filterBy(new Search("n"));
    ok(source.graded < 50);
    ask(list);
    deepEqual([list.query, list.place, list.found], ["n", 4999, 5000]);
  }
});

Deno.test("an empty filter stays open, and leaves the cursor on its row", () => {
  const { list, shown } = listOf(["ax", "b", "cx"]);
  list.filterBy(new Search("x"));
  list.move("down", 3);
  list.filterBy(new Search(""));
  deepEqual([list.query, list.search, shown()], ["", undefined, "ax b [cx]"]);
});

Deno.test("a setter takes up a change first, and then tells of it", () => {
  const { source, list, told } = listOf("abc");
  source.replace([..."xbc"]);
  list.move("down", 3);
  deepEqual([list.place, told], [1, ["redraw", "lost"]]);
  source.replace([..."bc"]);
  list.settle();
  deepEqual([list.place, told.at(-1)], [0, "shifted"]);
});

Deno.test("a list that is emptied and filled again keeps its row, and tells nothing between", () => {
  const { source, list, told, shown } = listOf("abc");
  list.goTo(1);
  source.replace([]);
  list.refresh();
  deepEqual([list.place, told], [undefined, []]);
  source.replace([..."abc"]);
  deepEqual([shown(), list.refresh(), told], ["a [b] c", undefined, []]);
});

Deno.test("a source with folds is asked to open them, and its ruler numbers rows that are not", () => {
  const opened = [];
  const { source, list } = listOf(["a", "bx", "c"], { reveal: (place) => opened.push(place) });
  list.goTo(2);
  list.goTo(undefined);
  list.filterBy(new Search("x"));
  list.goTo(1);
  list.filterBy(undefined);
  list.filterBy(undefined);
  deepEqual(opened, [2, 1]);
  const { at, positionOf, count, ...steps } = source.rows;
  const ruled = listOf("abc", { rows: steps, ruler: { at, positionOf, count } }).list;
  deepEqual(ruled.extentOf(ruled.page(2)), { first: 0, shown: 2, total: 3 });
});

Deno.test("ticking all leaves out inert and hidden rows, and clears only a full list", () => {
  const { source, list } = listOf(["ax", "BX", "cx", "d"]), ticked = () => source.ticks.indices;
  list.filterBy(new Search("x"));
  deepEqual([list.toggle(), ticked()], [true, [0]]);
  list.tickAll();
  deepEqual(ticked(), [0, 2]);
  list.tickAll();
  deepEqual(ticked(), []);
  deepEqual([listOf("").list.toggle(), listOf("a", { ticks: undefined }).list.toggle()], [
    false,
    false,
  ]);
});

Deno.test("scrolling to a share moves the cursor only to keep it in view", () => {
  const { list, shown } = listOf("abcdefghijk");
  list.scrollTo(1);
  equal(shown(3), "[a] b c");
  for (const [share, expected] of [[0.5, "[e] f g"], [0.375, "d [e] f"], [0, "a b [c]"]]) {
    list.scrollTo(share);
    equal(shown(3), expected);
    deepEqual(list.extentOf(list.page(3)), { first: 8 * share, shown: 3, total: 11 });
  }
  list.scrollUp();
  list.move("end", 3);
  list.move("up", 3);
  list.scrollUp();
  deepEqual([shown(3), list.extentOf(list.page(0))], ["h i [j]", undefined]);
});

Deno.test("rearranging is no drift, and may have a goal", () => {
  const { source, list, told, shown } = listOf("abc");
  list.rearrange(() => source.replace([..."cba"]));
  equal(shown(), "c b [a]");
  list.rearrange(() => source.replace([..."abc"]), () => 1);
  deepEqual([list.isStale(mouse("press")), shown(), told], [false, "a [b] c", []]);
});

Deno.test("a long search goes on behind while it is shown, and stops when it is not", async () => {
  using _clock = hurriedClock();
  const words = [...numbered(68_000), "z"];
  for (const ending of ["found", "hidden", "closed"]) {
    let isShown = true;
    const { source, list, told } = listOf(words, { owner: { isShown: () => isShown } });
    list.filterBy(new Search("z"), true);
    deepEqual([list.isSearching, list.place, list.rows.count], [true, undefined, undefined]);
    const { graded } = source;
    ok(graded >= 65_536);
    if (ending === "found") {
      while (list.isSearching) await turn();
      deepEqual([list.place, told.includes("moved"), told.at(-1)], [68_000, true, "redraw"]);
    } else {
      if (ending === "hidden") isShown = false;
      else list.filterBy(undefined);
      await turn();
      deepEqual([source.graded, told], [graded, []]);
    }
  }
});

Deno.test("a slice looks at the clock every 256 steps, and slices stop when told to", async () => {
  using _clock = hurriedClock();
  const stepsOf = (isOver) => Array.from({ length: 999 }, () => isOver()).indexOf(true) + 1;
  deepEqual([stepsOf(slice()), stepsOf(slice(256))], [256, 512]);
  let calls = 0;
  const stop = inSlices(() => (++calls === 2 && stop(), true));
  for (let turns = 0; turns < 4; turns++) await turn();
  equal(calls, 2);
});
