// The parts of the explorer, on rows and files whose every change the test makes itself.
import {
  deepStrictEqual as deepEqual,
  ok,
  rejects,
  strictEqual as equal,
} from "node:assert/strict";
import { Buffer } from "node:buffer";
import { readArguments } from "../../cli/arguments.ts";
import { FoundRows } from "../../cli/explore/arrange.ts";
import { RowsBrowser } from "../../cli/explore/rows_browser.ts";
import { followed } from "../../cli/explore/tail.ts";
import { Work } from "../../cli/explore/turns.ts";
import { flowOf, HeldRows, listShape } from "../../cli/rows.ts";
import { scratchFolder } from "../support/process.ts";
import { END, Exploring } from "./exploring.ts";
import { openPipe, withoutPauses, withShortSlices } from "./support.ts";

const shape = listShape({ columnNames: ["n"] });
const turn = () => new Promise((wake) => setTimeout(wake));
const isEven = (rows, row) => rows.cell(row, 0) % 2 === 0;
const EVEN = new Map([[0, { condition: "even", test: isEven }]]);

/** A browser of some numbers. `shown` waits for its work, and gives those that show. */
function browsing(numbers) {
  const records = numbers.map((n) => [n]), failures = [];
  const browser = new RowsBrowser(new HeldRows(shape, records), readArguments(["explore", "f"]), {
    changed() {},
    failed: ({ message }) => failures.push(message),
  });
  async function shown() {
    do await turn(); while (browser.work);
    const { view } = browser, { cursor } = view, seen = [];
    for (let at = 0; (view.cursor = at, view.cursor === at); at++) seen.push(browser.row.n);
    if (cursor >= 0) view.cursor = cursor;
    return seen;
  }
  return { browser, records, failures, shown };
}

Deno.test("a sort, a filter and a count wait for the rows that are still being counted", async () => {
  using _ = withoutPauses();
  for (const sort of [undefined, { key: "n", descending: true }]) {
    const { browser, records, shown } = browsing([2, 1]);
    browser.view.sort = sort;
    browser.filters = EVEN;
    const counting = browser.commonest(0);
    await turn();
    records.push([4], [3], [4]);
    browser.refresh();
    deepEqual((await counting).values, [{ text: "4", count: 2 }, { text: "2", count: 1 }]);
    deepEqual(await shown(), sort ? [4, 4, 2] : [2, 4, 4]);
  }
});

Deno.test("rows come and go under a sort and a filter, and the cursor stays with its own", async () => {
  for (const sort of [undefined, { key: "n", descending: true }]) {
    for (const filters of [new Map(), EVEN]) {
      const { browser, records, shown } = browsing([2, 1, 4, 8, 3, 6]);
      const wanted = () => {
        const kept = records.flat().filter((n) => filters.size === 0 || n % 2 === 0);
        return sort ? kept.sort((a, b) => b - a) : kept;
      };
      browser.refresh();
      browser.view.sort = sort;
      browser.filters = filters;
      deepEqual(await shown(), wanted());
      browser.view.cursor = wanted().indexOf(8);
      for (const [added, dropped] of [[[10], 0], [[5, 12], 2], [[14], 1]]) {
        records.push(...added.map((n) => [n]));
        records.splice(0, dropped);
        browser.refresh({ dropped });
        deepEqual([await shown(), browser.row], [wanted(), { n: 8 }]);
      }
      browser.filters = new Map();
      browser.view.sort = undefined;
      deepEqual(await shown(), records.flat());
    }
  }
});

Deno.test("work that fails is undone, and work that is given up goes no further", async () => {
  const { browser, records, failures, shown } = browsing([...Array(2000).keys()]);
  browser.refresh();
  const test = () => {
    throw new Error("unreadable");
  };
  browser.filters = new Map([[0, { condition: "", test }]]);
  await turn();
  deepEqual([failures, browser.filters.size, browser.row], [["unreadable"], 0, { n: 0 }]);
  using _ = withShortSlices();
  const counting = browser.commonest(0);
  await turn();
  records.splice(0, 1990);
  browser.refresh({ dropped: 1990 });
  await rejects(counting, /dropped during the count/);
  deepEqual([(await shown()).length, browser.work], [10, undefined]);

  for (const end of ["close", "stop"]) {
    const { browser } = browsing([...Array(2000).keys()]);
    let tested = 0, isCounted = false;
    browser.refresh();
    browser.commonest(0).then(() => isCounted = true);
    browser.filters = new Map([[0, { condition: "", test: () => ++tested }]]);
    browser[end]();
    if (end === "stop") browser.stop();
    for (let count = 0; count < 20; count++) await turn();
    deepEqual([tested, isCounted], [256, false]);
  }
});

Deno.test("found rows grow past their first room, and work tells how far it is", async () => {
  const rows = new HeldRows(shape, Array.from({ length: 2000 }, (_, n) => [n]));
  const found = new FoundRows([isEven, (_, row) => row > 0]), labels = [];
  equal([...found.search(rows)].length, 7);
  deepEqual(
    [...found.indices.subarray(0, found.length)],
    Array.from({ length: 999 }, (_, at) => 2 * at + 2),
  );
  using _ = withShortSlices();
  const work = new Work(() => labels.push(work.label));
  await Array.fromAsync(work.paced("Reading", flowOf(rows)).batches);
  deepEqual(labels, ["Reading 25%", "Reading 50%", "Reading 75%", "Reading 100%"]);
});

Deno.test("a followed file gives whole lines, whatever ends them, until it is let go", async () => {
  using folder = scratchFolder();
  using _ = withoutPauses();
  for (const [line, encoding] of [["a\n", "utf8"], ["a\r", "utf8"], ["a\n", "utf16le"]]) {
    const path = folder.write("log", Buffer.from(`${line}b`, encoding));
    const closing = new AbortController(), reader = followed(path, closing.signal).getReader();
    deepEqual([...(await reader.read()).value], [...Buffer.from(line, encoding)]);
    closing.abort(new Error("enough"));
    await rejects(reader.read(), /enough/);
  }
});

Deno.test("the record shows only so much of a wide or a deep row", async () => {
  const keyed = (length, value) =>
    Object.fromEntries(Array.from({ length }, (_, at) => [`k${at}`, value]));
  for (
    const [record, wanted] of [
      [keyed(50, 1), /│ Row 1 /],
      [keyed(51, 1), "Row 1, to column 50 of 51"],
      [keyed(50, keyed(50, 7)), /k0 ⇒ 7/],
      [keyed(50, keyed(50, { a: 7 })), /^(?![^]*a ⇒ 7)[^]*│ Row 1/],
    ]
  ) {
    await using session = new Exploring(
      ["--columns", Object.keys(record).join()],
      JSON.stringify([record]),
    );
    await session.until(wanted);
  }
});

Deno.test("numbers stand to the right, and no more than 20 warnings are kept", async () => {
  using _ = withoutPauses();
  const twice = Array.from({ length: 25 }, (_, at) => `{"n":1,"k${at}":1,"k${at}":2}\n`.repeat(2));
  const pipe = openPipe('{"n":5,"w":"a"}\n{"n":1000,"w":"long"}\n');
  await using session = new Exploring(["--columns=n,w"], pipe.stream);
  await session.until("Row 1 of 2");
  const [short, long] = session.screen.split("\n").slice(3);
  deepEqual([short.indexOf("5") - 3, short.indexOf("a")], [long.indexOf("1"), long.indexOf("l")]);
  ok(session.screen.includes("\n Reading  ? help"));
  pipe.write(twice.join(""));
  pipe.close();
  await session.until(/\n \? help/);
  session.terminal.send(`${END}q`);
  equal(new Set((await session.ended).stderr.trimEnd().split("\n")).size, 20);
});

Deno.test("no line is given under a header that has been written over", async () => {
  using folder = scratchFolder();
  using _ = withoutPauses();
  const text = "0123456789abcde\n".repeat(10_000), path = folder.write("log", text);
  const reader = followed(path, new AbortController().signal).getReader();
  for (let given = 0; given < text.length;) given += (await reader.read()).value.length;
  folder.write("log", `!${text.slice(1)}more\n`);
  await rejects(reader.read(), /was rewritten/);
});
