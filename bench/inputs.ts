// Seeded inputs. The same seed gives the same input on every machine.

/** Random whole numbers below a bound. */
export function generator(seed: number): (bound: number) => number {
  return (bound) => {
    seed = Math.imul(seed, 1664525) + 1013904223 >>> 0;
    return Math.floor(seed / 2 ** 32 * bound);
  };
}

type Random = ReturnType<typeof generator>;

const EMOJI = ["🚀", "😀", "🎉", "🔥", "👍🏽", "🇯🇵", "👨‍👩‍👧", "❤️", "⭐", "🍣", "🌍", "🐙"];
const repeat = (count: number, part: () => string, glue = "") =>
  Array.from({ length: count }, part).join(glue);
const word = (random: Random) => repeat(3 + random(6), () => String.fromCharCode(97 + random(26)));

const WORDS = {
  ASCII: word,
  ANSI: (random: Random) =>
    random(2) ? `\x1b[${31 + random(6)}m${word(random)}\x1b[39m` : word(random),
  CJK: (random: Random) =>
    random(5)
      ? repeat(2 + random(3), () => String.fromCharCode(0x4e00 + random(8000)))
      : word(random),
  emoji: (random: Random) =>
    random(4) ? repeat(1 + random(2), () => EMOJI[random(EMOJI.length)]) : word(random),
};

/** The four kinds of text. */
export const WORKLOADS = Object.keys(WORDS) as (keyof typeof WORDS)[];

/** Lines of eight words. */
export function lines(workload: keyof typeof WORDS, count = 2000): string[] {
  const random = generator(1);
  return Array.from({ length: count }, () => repeat(8, () => WORDS[workload](random), " "));
}

/** Records of eight columns: text, whole numbers, decimals and booleans. */
export function* records(count: number) {
  const random = generator(2), words = Array.from({ length: 5000 }, () => word(random));
  const pick = (among = words.length) => words[random(among)];
  for (let id = 0; id < count; id++) {
    yield {
      id,
      name: [pick(), pick()].join(" "),
      city: pick(1000),
      team: pick(20),
      age: 18 + random(60),
      score: random(100_000) / 100,
      active: random(2) === 1,
      note: pick(),
    };
  }
}

/** Those records as CSV, a few thousand at a time. */
export function* csvPieces(count: number): Generator<string> {
  let piece = "id,name,city,team,age,score,active,note\n";
  for (const record of records(count)) {
    piece += `${Object.values(record).join()}\n`;
    if (piece.length < 1 << 16) continue;
    yield piece;
    piece = "";
  }
  yield piece;
}

/** A real file: 10,000 rows of 14 columns, from vega-datasets. */
export function birdstrikes(): string {
  return Deno.readTextFileSync(
    new URL("../data/birdstrikes.csv", import.meta.resolve("vega-datasets")),
  );
}
