// Slices for work of many small steps, which a widget does in the background.
import { beginSlice } from "../core/slice.ts";

const STEPS_BETWEEN_CLOCKS = 256;

/** So many rows are searched in one go on any machine, so that only huge lists ever show a wait. */
export const AT_ONCE = 65_536;

/** Begins a slice. Call the result once for each step: it says when the slice is over. */
export function slice(leastSteps = 0): () => boolean {
  const isDue = beginSlice();
  let steps = 0, isOver = false;
  return () =>
    isOver ||= ++steps % STEPS_BETWEEN_CLOCKS === 0 && steps > leastSteps &&
      isDue();
}

/** Calls `work` for one slice after another, for as long as it returns `true`. Returns what stops it. */
export function inSlices(
  work: (isOver: () => boolean) => boolean,
  failed: (error: unknown) => void,
): () => void {
  let isStopped = false;
  const next = () => {
    try {
      if (work(slice()) && !isStopped) timer = setTimeout(next);
    } catch (error) {
      failed(error);
    }
  };
  let timer = setTimeout(next);
  return () => {
    isStopped = true;
    clearTimeout(timer);
  };
}
