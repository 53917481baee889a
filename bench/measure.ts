// Timing. Contestants take turns, so that a noisy machine slows them all alike.

/** One line of the report. */
export interface Finding {
  job: string;
  ours: string;
  against: string;
  /** The figure that the goal is about. */
  result: number;
  unit?: string;
  atLeast?: number;
  atMost?: number;
}

/** Work to time. It returns its output, so that none of it can be left out. */
export type Work = () => unknown;

/** A contestant's median time in milliseconds, and its last output. */
export interface Timing {
  name: string;
  ms: number;
  output: unknown;
}

const BUDGET_MS = 700, LEAST_ROUNDS = 5, MOST_ROUNDS = 400;

/** Times each piece of work. The first third of the rounds only warms up. */
export async function race(
  contestants: Record<string, Work>,
  least = LEAST_ROUNDS,
): Promise<Timing[]> {
  const entries = Object.entries(contestants).map(([name, work]) => (
    { name, work, times: [] as number[], output: undefined as unknown }
  ));
  const end = performance.now() + BUDGET_MS * entries.length;
  for (let round = 0; round < least || (round < MOST_ROUNDS && performance.now() < end); round++) {
    for (const entry of entries) {
      const start = performance.now(), output = entry.work();
      entry.output = output instanceof Promise ? await output : output;
      entry.times.push(performance.now() - start);
    }
  }
  return entries.map(({ name, times, output }) => {
    const warm = times.slice(Math.floor(times.length / 3)).sort((a, b) => a - b);
    return { name, ms: warm[warm.length >> 1], output };
  });
}

/** A time with two or three digits. */
export function milliseconds(ms: number): string {
  return `${Number(ms.toPrecision(ms < 100 ? 2 : 3))} ms`;
}

/** How many times longer the second piece of work takes than the first. */
export async function slowdown(
  job: string,
  [small, large]: [Work, Work],
  atMost: number,
  check: (output: unknown, index: number) => void,
  rounds?: number,
): Promise<Finding> {
  const timings = await race({ small, large }, rounds), [{ ms: base }, { ms }] = timings;
  timings.forEach(({ output }, index) => check(output, index));
  return { job, ours: milliseconds(ms), against: milliseconds(base), result: ms / base, atMost };
}
