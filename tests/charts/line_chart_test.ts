import {
  deepStrictEqual as deepEqual,
  match,
  ok,
  strictEqual as equal,
  throws,
} from "node:assert/strict";
import * as fc from "fast-check";
import { app, container, panel, render, rows, stripAnsi, vstack } from "@mullion/term";
import { lineChart } from "@mullion/term/charts";
import { start } from "../support/driver.ts";
import { assertBlock } from "../support/emulator.ts";
import { forAll, hostileText } from "../support/random.ts";

const theme = { charset: "ascii" };
const ascii = (series, options, width) =>
  render(lineChart(series, options), { width, theme }).split("\n");
const labels = (series, options) =>
  ascii(series, options, 60).flatMap((line) => /^ *(\S+) \+/.exec(line)?.[1] ?? []).join(" ");

Deno.test("points are joined, and a missing one leaves a gap", () => {
  deepEqual(ascii([0, 2, 0], { height: 3 }, 8), ["2 +  *", "  | * *", "0 +*   *"]);
  for (const gap of [null, undefined, NaN, Infinity, -Infinity]) {
    deepEqual(ascii([2, 2, gap, 0, 0], { height: 3 }, 12), ["2 +***", "  |", "0 +      ***"]);
  }
  const dots = (series) => render(lineChart(series, { height: 2, min: 0, max: 7 }), { width: 7 });
  equal(dots([0, 1, 2, 3, 4, 5, 6, 7]), "7 ┤  ⡠⠊\n0 ┤⡠⠊");
  equal(dots([7, 6, 5, 4, 3, 2, 1, 0]), "7 ┤⠑⢄\n0 ┤  ⠑⢄");
  deepEqual(ascii([-9, 9], { height: 2, min: 0, max: 1 }, 7), ["1 +  **", "0 +**"]);
});

Deno.test("the axis has round labels", () => {
  for (
    const [series, options, expected] of [
      [[3, 97], {}, "100 75 50 25 0"],
      [[-1, 99], { height: 11 }, "100 75 50 25 0 -25"],
      [[0.1, 0.3], { height: 5 }, "0.3 0.2 0.1"],
      [[-250, -3], { height: 7 }, "0 -100 -200 -300"],
      [[0, 2.9e9], { height: 7 }, "3G 2G 1G 0"],
      [[0, 20000], { height: 5 }, "20000 10000 0"],
      [[1e6, 1e6 + 2], { height: 5 }, "1000002 1000001 1000000"],
      [[1e-9, 3e-9], { height: 5 }, "3e-9 2e-9 1e-9"],
      [[-1e308, 1.7e308], { height: 2 }, "1.7e308 -1e308"],
      [[5e-324, 1e-323], {}, "1e-323 5e-324"],
      [[50, 50], { height: 5 }, "55 50 45"],
      [[0], { height: 2 }, "1 0"],
      [[], { height: 2 }, "1 0"],
      [[], { height: 2, max: 0 }, "0 -1"],
      [[1], { height: 2, min: 10 }, "11 10"],
      [[99], { height: 2, max: 10 }, "10 9"],
      [[5], { height: 5, min: 3, max: 97 }, "97 50 3"],
      [[0], { height: 2, min: 0, max: 1 / 3 }, "0.3333 0.0000"],
      [[], { height: 2, min: 15, max: 99999 }, "99999 15"],
      [[], { height: 2, min: 0.001, max: 1234.5678 }, "1234.568 0.001"],
      [[], { height: 2, min: 0, max: 1234567 }, "1234567 0"],
      [[], { height: 2, min: 0, max: 2 ** 34 }, "17.18G 0"],
      [[], { height: 2, min: 0, max: 100000 }, "100k 0"],
      [[], { height: 2, min: 0, max: 123400 }, "123400 0"],
      [[], { height: 2, min: -2e6, max: 0 }, "0 -2M"],
      [[], { height: 2, min: 0, max: 1e15 }, "1e15 0"],
      [[], { height: 2, min: 1e-7, max: 0.5 }, "0.5 1e-7"],
      [[], { height: 2, min: 1, max: 1 + 1e-14 }, "1.00000000000001 1.00000000000000"],
      [[], { height: 2, min: -1e-301, max: 1e-301 }, "1e-301 -1e-301"],
      [[Number.MAX_VALUE], { height: 2 }, "1.79769e308 1.61792e308"],
      [[0], { height: 2, max: 5 }, "5 0"],
      [[7], { height: 2, max: 0 }, "0 -1"],
      [[0, 8], { height: 17 }, "8 7 6 5 4 3 2 1 0"],
      [[0, 16], { height: 40 }, "16 14 12 10 8 6 4 2 0"],
      [[0, 4], { height: 9 }, "4 3 2 1 0"],
      [[0, 3], { height: 4 }, "3 2 1 0"],
      [[], { height: 5, min: 5, max: 35 }, "35 20 5"],
      [[1e15, 1e15 + 3], { height: 9 }, "1000000000000003 1000000000000000"],
      [[1e-305, 5e-305], { height: 9 }, "5e-305 1e-305"],
      [[], { height: 9, min: 5, max: 45 }, "45 30 20 5"],
    ]
  ) equal(labels(series, options), expected, JSON.stringify([series, options]));
});

Deno.test("a line at a label's value lies on that label's row", () =>
  forAll([
    fc.integer({ min: -999, max: 999 }),
    fc.integer({ min: 1, max: 999 }),
    fc.integer({ min: 2, max: 30 }),
  ], (min, span, height) => {
    const options = { min, max: min + span, height };
    const drawn = (value) => render(lineChart([value], options), { width: 20 }).split("\n");
    drawn(null).forEach((line, row) => {
      if (line.includes("┤")) match(drawn(parseFloat(line))[row], /┤[⠁-⣿]/);
    });
  }, 80));

Deno.test("several series have marks and a legend, also where they coincide", () => {
  deepEqual(ascii({ up: [2, 2], down: [0, 0] }, { height: 4 }, 12), [
    "2 +*********",
    "  |",
    "0 +ooooooooo",
    "* up  o down",
  ]);
  const same = lineChart({ a: [0, 0], b: [0, 0] }, { height: 3 });
  equal(render(same, { width: 16 }), "1 ┤\n0 ┤⣀■●⣀⣀⣀⣀⣀⣀⣀⣀■●\n● a  ■ b");
  const colors = render(same, { color: 256 }).split("\n")[2].match(/38;5;\d+/g);
  equal(new Set(colors).size, 2);
  const named = { "first of them": [], "second of them": [], third: [] };
  deepEqual(ascii(named, { height: 6 }, 25).slice(4), [
    "* first of them",
    "o second of them  # third",
  ]);
  equal(ascii(named, { height: 3 }, 28)[2], "* fir...  o sec...  # third");
  equal(ascii(named, { height: 3 }, 15)[2], "* fir...  o ...");
});

Deno.test("a spike among many points is drawn", () => {
  const points = new Float32Array(200_000);
  [points[50_001], points[150_001]] = [1, -1];
  deepEqual(ascii(points, { height: 3 }, 9), [" 1 + *", " 0 +*****", "-1 +   *"]);
});

Deno.test("any numbers, names and size give a block that fits", () => {
  const value = fc.oneof(
    fc.double(),
    fc.integer(),
    fc.constantFrom(null, 0, Number.MAX_VALUE, 5e-324),
  );
  const end = fc.option(fc.double({ noNaN: true, noDefaultInfinity: true }), { nil: undefined });
  const list = fc.array(value), series = fc.oneof(list, fc.dictionary(hostileText, list));
  return forAll([series, end, end, fc.nat(40), fc.nat(12)], (given, min, max, width, height) => {
    if (min >= max) return throws(() => lineChart(given, { min, max }), /Invalid "min"/);
    const block = lineChart(given, { min, max }).render({ width, height });
    assertBlock(block, { width, height });
    equal(block.lines.length, height);
    if (Array.isArray(given)) ok(!/NaN|Infinity|undefined/.test(block.lines.join()));
  }, 150);
});

Deno.test("wrong data and options are named", () => {
  const many = Object.fromEntries(Array.from({ length: 33 }, (_, index) => [index, []]));
  for (
    const [make, message] of [
      [() => lineChart("12"), /Invalid "series"/],
      [() => lineChart(Promise.resolve([])), /Invalid "series"/],
      [() => lineChart(many), /up to 32 lists/],
      [() => lineChart([1, "2"]), /Invalid "series\[1\]": expected a number.*received "2"/],
      [() => lineChart({ a: 1 }), /Invalid "series.a": expected a list/],
      [() => lineChart([], { min: 1, max: 1 }), /Invalid "min": expected less than "max"/],
      [() => lineChart([], { max: NaN }), /Invalid "max"/],
      [() => lineChart([], { height: 1001 }), /Invalid "height"/],
      [() => lineChart([], { keep: 0 }), /Invalid "keep"/],
      [() => lineChart([], { keep: 1.5 }), /Invalid "keep"/],
      [() => lineChart([]).push({ a: 1 }), /Invalid "point"/],
      [() => lineChart({ a: [] }).push(1), /Invalid "point"/],
      [() => lineChart({ a: [] }).push({ b: 1 }), /"b": expected one of "a"/],
    ]
  ) throws(make, message);
});

Deno.test("it fills a pane, unless it has a height, and prints in ten rows", () => {
  const drawnRows = (content) => {
    using terminal = start(app(content, { theme }), 30, 16);
    return terminal.frame.split("\n").filter((line) => line.includes("*")).length;
  };
  const chart = (options) => lineChart([0, 100], options);
  deepEqual(
    [
      chart(),
      container(chart()),
      panel(chart()),
      vstack(["x", chart()]),
      rows([chart({ height: 4 }), "x"]),
    ].map(drawnRows),
    [16, 14, 14, 15, 4],
  );
  deepEqual([chart().grow, chart({ height: 4 }).grow], [
    { width: true, height: true },
    { width: true, height: false },
  ]);
  equal(`${chart()}`.split("\n").length, 10);
  equal(stripAnsi(Deno.inspect(chart())).split("\n").length, 10);
});

Deno.test("push and series redraw it, and keep holds the latest points at the right", async () => {
  const given = [1], chart = lineChart(given, { min: 0, max: 1, keep: 3 });
  using terminal = start(app(chart, { theme }), 6, 2);
  const shown = () => terminal.frame.replace(/ +$/gm, "");
  given.push(0);
  equal(shown(), "1 +  *\n0 +");
  chart.push(0);
  await terminal.nextWrite();
  equal(shown(), "1 + *\n0 +  *");
  for (const point of [null, 1]) chart.push(point);
  deepEqual(chart.series, [0, null, 1]);
  chart.series = [0, 0, 1, 1, 1];
  await terminal.nextWrite();
  equal(shown(), "1 +***\n0 +");
  throws(() => chart.series = ["x"], /Invalid "series\[0\]"/);
  deepEqual(chart.series, [1, 1, 1]);
  const named = lineChart({ a: [1], b: [2] });
  named.push({ b: 3 });
  deepEqual(named.series, { a: [1, null], b: [2, 3] });
});

Deno.test("the axis and the legend give way in a small space", () => {
  deepEqual(ascii([1, 1], { height: 2, min: 0, max: 1 }, 6), ["1 +***", "0 +"]);
  deepEqual(ascii([1, 1], { height: 2, min: 0, max: 1 }, 5), ["*****", ""]);
  deepEqual(ascii([1, 1], { height: 1 }, 9), ["*********"]);
  deepEqual(ascii({ a: [1, 1] }, { height: 2, min: 0, max: 1 }, 6), ["1 +***", "0 +"]);
  deepEqual(lineChart([1]).render({ width: 0, height: 2 }).lines, ["", ""]);
  deepEqual(lineChart([1], { height: 0 }).render({ width: 9 }).lines, []);
  equal(lineChart([1], { height: 1000 }).render({ width: 9, height: 4 }).lines.length, 4);
  deepEqual(lineChart([1]).measure(), { min: 3, max: 60 });
  equal(lineChart([1]).render({ width: Infinity }).width, 60);
  const legend = (names, height, width) =>
    ascii(Object.fromEntries(names.map((name) => [name, []])), { height }, width)
      .slice(height - Math.floor(height / 3));
  deepEqual(legend(["a", "a long name"], 3, 18), ["* a  o a long name"]);
  deepEqual(legend(["a long name", "another name"], 3, 24), ["* a long...  o anothe..."]);
  deepEqual(legend(["a", "b", "c"], 6, 6), ["* a", "o b..."]);
  deepEqual(legend(["long name", "b", "c"], 6, 7), ["* lo...", "o b ..."]);
  deepEqual(legend(["a long name"], 3, 8), ["* a l..."]);
});

Deno.test("series share one axis and one pitch, and the later lies on top in its own colour", () => {
  deepEqual(ascii({ a: [0, 0, 0], b: [2, 2], c: [1] }, { height: 4 }, 16), [
    "2 +ooooooo",
    "  |#",
    "0 +*************",
    "* a  o b  # c",
  ]);
  const styles = { accent: { fg: "red" }, warning: { fg: "blue" } };
  const chart = lineChart({ a: [0, 0, 0], b: [0, 0] }, { height: 1 });
  const drawn = render(chart, { width: 9, color: true, theme: { ...theme, styles } });
  equal(drawn.replaceAll("\x1b[39m", ""), "\x1b[34mooooo\x1b[31m****");
  const many = Object.fromEntries([..."abcdefg"].map((name) => [name, []]));
  const legend = render(lineChart(many, { height: 3 }), { color: 256 }).split("\n")[2];
  equal(stripAnsi(legend), "● a  ■ b  ▲ c  ◆ d  ○ e  □ f  A g");
  match(legend, /5;133m◆.*5;30m○.*5;243m□/);
});

Deno.test("a column is joined from its last point, and a line that changes size is drawn anew", () => {
  const chart = lineChart([0, 0, 4, 4, 4, 4, 4], { min: 0, max: 4, height: 3 });
  const at = (width) => render(chart, { width, theme }).split("\n");
  deepEqual(at(10), ["4 +  *****", "  |  *", "0 +**"]);
  deepEqual(at(6), ["4 + **", "  | *", "0 +*"]);
  deepEqual(ascii([0, 4, 4, 4, 4, 4, 4], { min: 0, max: 4, height: 3 }, 6), [
    "4 +***",
    "  |*",
    "0 +*",
  ]);
});

Deno.test("the limits themselves are allowed, and an empty object has no series", () => {
  const most = Object.fromEntries(Array.from({ length: 32 }, (_, index) => [index, []]));
  deepEqual(lineChart(most).series, most);
  equal(lineChart(Array(33).fill(1)).series.length, 33);
  deepEqual(lineChart({}).series, {});
  deepEqual(lineChart(new Set([1, 2]), { keep: 1 }).series, [2]);
  throws(() => lineChart(null), /Invalid "series"/);
  throws(() => lineChart([], { height: "3" }), TypeError);
  throws(() => lineChart([], { height: -1 }), /"height": expected a whole number from 0 to 1000/);
});
