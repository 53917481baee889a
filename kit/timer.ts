// Time passing, for something on the screen.
import { check, FUNCTION, numberRule } from "../core/check.ts";
import { repeatInBackground } from "../core/process.ts";

/** Runtimes take a longer interval for 1 ms. */
const INTERVAL = numberRule("a number from 0 to 2147483647", (ms) => ms >= 0 && ms < 2 ** 31);

/**
 * Calls a function again and again, and keeps no program alive, on any runtime.
 *
 * @param interval Milliseconds between calls.
 * @param tick What to call.
 * @returns What stops it. Return that from a widget's `attach`.
 */
export function backgroundTimer(interval: number, tick: () => void): () => void {
  check("interval", interval, INTERVAL);
  check("tick", tick, FUNCTION);
  return repeatInBackground(interval, tick);
}
