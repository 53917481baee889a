// The cursor and its page. Capitals are inert rows, and an angle says that there are more.
import { deepStrictEqual as deepEqual, strictEqual as equal } from "node:assert/strict";
import { ListCursor } from "../../kit/list/cursor.ts";
import { Listed, nearestIndex } from "../../kit/list/sequence.ts";
import { onScreen } from "./frame.ts";

function cursorOver(rows) {
  const cursor = new ListCursor(new Listed([...rows]), (row) => row >= "a");
  cursor.jumpTo();
  return cursor;
}

function pageOf(cursor, size) {
  const { places, before, after } = onScreen(() => cursor.page(size));
  const rows = places.map((row) => row === cursor.place ? `[${row}]` : row).join("");
  return `${before ? "<" : ""}${rows}${after ? ">" : ""}`;
}

/** Rows, a page size, the first page, and then each step with the page after it. */
const WALKS = [
  "abcdefgh 3 [a]bc> down a[b]c> down ab[c]> down <bc[d]> up <b[c]d> pageDown <e[f]g>",
  "abcdefgh 3 [a]bc> end <fg[h] down <fg[h] pageUp <cd[e]> home [a]bc> up [a]bc> pageUp [a]bc>",
  "abcdefgh 3 [a]bc> @e <d[e]f> @f <de[f]> scrollUp <de[f]> @d <[d]ef> scrollUp <bc[d]>",
  "abcdefgh 3 [a]bc> wrap:up <fg[h] wrap:up <f[g]h wrap:down <fg[h] wrap:down [a]bc>",
  "abc 1 [a]> pageDown <[b]> pageDown <[c] pageUp <[b]>",
  "aBcDe 3 [a]Bc> down aB[c]> down <cD[e] up <[c]De up [a]Bc> pageDown <cD[e] @B <[c]De",
  "AbcdE 3 A[b]c> down Ab[c]> down <c[d]E up <[c]dE up A[b]c> @E <c[d]E",
  "aBcdefg 4 [a]Bcd> pageDown <d[e]fg",
  "abCD 3 [a]bC> pageDown <[b]CD",
  "aBCDEFg 3 [a]BC> pageDown [a]DE> pageDown [a]EF> pageDown <EF[g] pageUp <CD[g]",
  "aBCDEFg 3 [a]BC> down <EF[g] pageUp <CD[g] pageUp <BC[g] pageUp [a]BC>",
  "aBCDEFg 3 [a]BC> pageDown [a]DE> @a [a]DE> up [a]BC> pageDown [a]DE> @g <EF[g] @a [a]BC>",
  "aBCDEFg 3 [a]BC> pageDown [a]DE> down <EF[g] up [a]BC>",
  "aBCd 1 [a]> pageDown <[d] pageUp [a]>",
  "aBCd 2 [a]B> pageDown [a]C> pageDown <C[d]",
  "abCDef 3 [a]bC> down a[b]C> pageDown <[b]CD> pageDown <D[e]f",
  "abcDefgh 3 [a]bc> @c ab[c]> pageDown <De[f]>",
  "ABCDeFGHI 3 <D[e]F> down <[e]FG> down <[e]GH> down <[e]HI down <[e]HI up <CD[e]> up <BC[e]>",
  "ABCDeFGHI 3 <D[e]F> end <[e]HI home AB[e]> up AB[e]>",
  "ABCDE 3 ABC> down <BCD> pageDown <CDE up <BCD> home ABC> end <CDE wrap:up <BCD>",
  "ABC 1 A> down A>",
];

Deno.test("the cursor moves and scrolls no more than it must, and every inert row can be seen", () => {
  for (const walk of WALKS) {
    const [rows, length, first, ...steps] = walk.split(" "), size = Number(length);
    const cursor = cursorOver(rows), seen = [pageOf(cursor, size)];
    for (const step of steps.filter((_, index) => index % 2 === 0)) {
      if (step[0] === "@") cursor.jumpTo(step[1]);
      else if (step === "scrollUp") cursor.scrollUp();
      else cursor.move(step.replace("wrap:", ""), size, step.startsWith("wrap:"));
      seen.push(step, pageOf(cursor, size));
    }
    equal(`${rows}: ${seen.join(" ")}`, `${rows}: ${[first, ...steps].join(" ")}`);
  }
});

Deno.test("a page with no room or no rows is empty", () => {
  deepEqual([pageOf(cursorOver("ab"), 0), pageOf(cursorOver(""), 3)], ["", ""]);
});

Deno.test("the nearest index is looked for on both sides in turn, within its reach", () => {
  for (
    const [around, count, reach, expected] of [
      [1, 5, Infinity, [1, 2, 0, 3, 4]],
      [9, 3, Infinity, [2, 1, 0]],
      [2, 9, 1, [2, 3, 1]],
      [0, 1, 5, [0]],
      [0, 0, 5, []],
    ]
  ) {
    const tried = [];
    equal(nearestIndex(around, count, reach, (index) => void tried.push(index)), undefined);
    deepEqual(tried, expected);
  }
});
