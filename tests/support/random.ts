import * as fc from "fast-check";

/** Checks a property on the same inputs each time. SEED and RUNS explore further. */
export function forAll(arbitraries, predicate, runs = 200) {
  const settings = {
    seed: Number(Deno.env.get("SEED") ?? 17),
    numRuns: Number(Deno.env.get("RUNS") ?? runs),
  };
  return fc.assert(
    fc.asyncProperty(...arbitraries, async (...values) => void await predicate(...values)),
    settings,
  );
}

// Only clusters on whose width the emulator, which has Unicode 15, agrees with Unicode 17.
const VISIBLE = [
  "a",
  "to",
  "word",
  "notebook",
  "x".repeat(23),
  "-1.5",
  " ",
  " ",
  "  ",
  "日本",
  "語",
  "。",
  "글",
  "é",
  "ж\u0301",
  "⭐",
  "👨\u200d🍳",
  "🇯🇵",
  "👍🏽",
  "❤\ufe0f",
  "𝐀",
];
const STYLES = [
  "\x1b[31m",
  "\x1b[1;44m",
  "\x1b[38;5;208m",
  "\x1b[48;2;1;2;3m",
  "\x1b[38:2::9:8:7m",
  "\x1b[4:3m",
  "\x1b[2;7m",
  "\x1b[0m",
  "\x1b[m",
  "\x1b[39m",
  "\x1b[22m",
  "\x1b]8;;https://a.test/x y\x07",
  "\x1b]8;id=1;https://b.test\x1b\\",
  "\x1b]8;;\x1b\\",
];
const HOSTILE = [
  "\t",
  "\n",
  "\r\n",
  "\r",
  "\0",
  "\x07",
  "\b",
  "\x7f",
  "\x85",
  "\x1b",
  "\x1b[",
  "\x1b[2J",
  "\x1b[5A",
  "\x1b]0;title\x07",
  "\x1b]52;c;eA==",
  "\x1bPq\x1b\\",
  "\x9b31m",
  "\x1bc",
  "\ud83d",
];

const joined = (pieces, maxLength) =>
  fc.array(fc.constantFrom(...pieces), { maxLength, size: "max" }).map((parts) => parts.join(""));

export const plainText = joined(VISIBLE, 12);
export const styledText = joined([...VISIBLE, ...STYLES], 16);
export const hostileText = joined([...VISIBLE, ...VISIBLE, ...STYLES, ...HOSTILE], 10);
