// A series of numbers as one line of small bars.
import { check, checkOptions, FINITE, ITERABLE, type Rules, SIZE } from "../../core/check.ts";
import { type Block, type Measure, type Printable, type Space, View } from "../../core/layout.ts";
import { sum } from "../../core/numbers.ts";
import { inCharset } from "../../core/style.ts";
import { magnitudeOf, placeIn, rangeOf } from "../model/bars.ts";
import type { RawSpellings } from "../model/cells.ts";
import { SPELLINGS } from "../model/grid.ts";

/** Options for {@link sparkline}. */
export interface SparklineOptions {
  /** The value of the lowest bar. Defaults to the least value. */
  min?: number;
  /** The value of the highest bar. Defaults to the greatest value. */
  max?: number;
  /** The most columns to take. */
  width?: number;
}

const RULES: Rules<SparklineOptions> = { min: FINITE, max: FINITE, width: SIZE };
const LEVELS = 8;

class Sparkline extends View {
  readonly #values: (number | undefined)[];
  readonly #options: SparklineOptions;

  constructor(values: Iterable<unknown>, options: SparklineOptions) {
    super();
    this.#values = Array.from(values, magnitudeOf);
    this.#options = options;
  }

  /** The level of each bar. With too little room, a bar stands for the mean of several values. */
  #levels(room: number): (number | undefined)[] {
    const all = this.#values, count = Math.min(all.length, room, this.#options.width ?? Infinity);
    const means = Array.from({ length: count }, (_, at) => {
      const [start, end] = [at, at + 1].map((edge) => Math.floor(edge * all.length / count));
      const present = all.slice(start, end).filter((value) => value !== undefined);
      return present.length > 0 ? sum(present.map((value) => value / present.length)) : undefined;
    });
    const range = rangeOf(means), { min = range[0], max = range[1] } = this.#options;
    return means.map((mean) =>
      mean === undefined ? mean : Math.round(placeIn([min, max], mean) * (LEVELS - 1))
    );
  }

  /** pdflatex has no block elements. */
  get [SPELLINGS](): RawSpellings {
    const rule = (level = -1) => `\\rule{0.3em}{${(level + 1) / 5}ex}`;
    return { latex: this.#levels(Infinity).map((level) => rule(level)).join("\\hspace{0.5pt}") };
  }

  protected widths(): Measure {
    const max = Math.min(this.#values.length, this.#options.width ?? Infinity);
    return { min: Math.min(max, LEVELS), max };
  }

  protected draw({ width, height }: Space): Block {
    const glyphs = inCharset("▁▂▃▄▅▆▇█", "_.-:=+*#");
    const line = this.#levels(width).map((level) => level === undefined ? " " : glyphs[level]).join(
      "",
    );
    return { width: line.length, lines: height === 0 ? [] : [line] };
  }
}

/**
 * Draws numbers as one line of small bars, such as `▁▂▅█▃`. It can stand alone, or in a cell.
 *
 * @param values The numbers. One that is missing or not finite leaves a gap.
 * @param options The scale and the width.
 * @returns A renderable.
 */
export function sparkline(
  values: Iterable<number | bigint | null | undefined>,
  options: SparklineOptions = {},
): Printable {
  check("values", values, ITERABLE);
  checkOptions(options, RULES);
  return new Sparkline(values, options);
}
