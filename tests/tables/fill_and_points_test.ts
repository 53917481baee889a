// Tables that fill their width, and decimal points in any locale.
import { deepStrictEqual as deepEqual, ok, strictEqual as equal, throws } from "node:assert/strict";
import { format, render, streamTable, stringWidth, table } from "@mullion/term";

const widthsOf = (data, options, width) =>
  render(table(data, { width: "fill", ...options }), { width }).split("\n")[0].slice(1, -1)
    .split("┬").map((part) => part.length - 2);

Deno.test("columns of text share what is spare, and the others what those cannot take", () => {
  const data = [{ a: "xx", n: 1, b: "xxxx" }];
  deepEqual(widthsOf(data, {}, 27), [7, 1, 9]);
  deepEqual(widthsOf(data, { columns: [{ key: "a", maxWidth: 3 }, "n", "b"] }, 27), [3, 1, 13]);
  deepEqual(widthsOf(data, { columns: [{ key: "a", width: 2 }, "n"] }, 20), [2, 11]);
  deepEqual(widthsOf([{ n: 1 }], { rowNumbers: true }, 20), [3, 10]);
  deepEqual(widthsOf(data, {}, Infinity), [2, 1, 4]);
  equal(render(table(data, { width: "fill" }), { width: 10 }), render(table(data), { width: 10 }));
  throws(() => table(data, { width: 30 }), /"width".*"fill"/);
});

const LOCALES = [
  "en-US",
  "de-DE",
  "fr-FR",
  "de-CH",
  "en-IN",
  "pt-BR",
  "tr",
  "es",
  "ar-EG",
  "bn",
  "fa",
];
const STYLES = [{}, { style: "percent" }, { style: "currency", currency: "DKK" }];
const VALUES = [[12840.5, 731.25], [12840, 3.5, -1234567], [12840, 1.125, 7], [1.125, 22.375, 3]];

Deno.test("decimal points line up in every locale and style, in text and in Markdown", () => {
  for (const locale of LOCALES) {
    for (const style of STYLES) {
      const options = { ...style, minimumFractionDigits: 0, maximumFractionDigits: 3 };
      const intl = new Intl.NumberFormat(locale, options);
      for (const values of VALUES) {
        const column = { align: "decimal", format: format.number({ locale, ...options }) };
        const made = table(values.map((n) => ({ n })), { column });
        for (const [text, top] of [[render(made), 3], [made.toMarkdown(), 2]]) {
          const points = values.map((value, row) => {
            const parts = intl.formatToParts(value), line = text.split("\n")[top + row];
            const whole = parts.slice(0, parts.findLastIndex(({ type }) => type === "integer") + 1);
            const digits = whole.slice(whole.findIndex(({ type }) => type === "integer"))
              .map(({ value }) => value).join("");
            ok(line.includes(digits), line);
            return stringWidth(line.slice(0, line.indexOf(digits) + digits.length));
          });
          equal(new Set(points).size, 1, `${locale}\n${text}`);
        }
      }
    }
  }
});

Deno.test("text that is formatted already lines up too, also in a stream's later rows", async () => {
  const column = { align: "decimal" }, border = "none";
  const cells = (texts) =>
    render(table(texts.map((n) => ({ n })), { column, header: false }))
      .split("\n").slice(1, -1).map((line) => line.slice(2, -2));
  deepEqual(cells(["12 840,50", "1.234", "Rs.3,5"]), ["12 840,50", " 1.234   ", "  Rs.3,5 "]);
  deepEqual(cells(["1,234", "1.234", ".5"]), ["1,234    ", "    1.234", "     .5  "]);
  const rows = [{ n: "12.840,50" }, { n: "1.234" }];
  const lines = await Array.fromAsync(streamTable(rows, { column, border, sample: 1 }));
  equal(lines.at(-1).indexOf("4"), lines.at(-2).indexOf(",") - 1);
});
