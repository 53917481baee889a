// Mullion against its peers at one job.
import { type Finding, milliseconds, race, type Work } from "./measure.ts";

interface Contest<Output> {
  ours: () => Output;
  /** The goal is set against the fastest of these. */
  peers: Record<string, Work>;
  /** Timed for scale, with no goal. */
  yardsticks?: Record<string, Work>;
  atLeast?: number;
  rounds?: number;
  check(ours: Output, peer: never, name: string): void;
}

/** Races them, checks their outputs against each other, and gives the ratios. */
export async function* contest<Output>(
  job: string,
  plan: Contest<Output>,
): AsyncGenerator<Finding> {
  const [ours, ...others] = await race(
    { ours: plan.ours, ...plan.peers, ...plan.yardsticks },
    plan.rounds,
  );
  const peers = others.filter(({ name }) => name in plan.peers).sort((a, b) => a.ms - b.ms);
  for (const { name, output } of peers) plan.check(ours.output as Output, output as never, name);
  for (const { name, ms } of [peers[0], ...others.filter((other) => !peers.includes(other))]) {
    const atLeast = name in plan.peers ? plan.atLeast : undefined;
    yield {
      job,
      ours: milliseconds(ours.ms),
      against: `${name}, ${milliseconds(ms)}`,
      result: ms / ours.ms,
      atLeast,
    };
  }
}
