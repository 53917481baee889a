// Long work goes in slices, so that keys are read and frames drawn in between.

/** Half a frame at 60 to the second. */
const SLICE_MS = 8;
const STEPS_BETWEEN_CLOCKS = 256;

/** So many rows are searched in one go on any machine, so that only huge lists ever show a wait. */
export const AT_ONCE = 65_536;

/** Begins a slice. Call the result once for each step: it says when the slice is over. */
export function slice(leastSteps = 0): () => boolean {
  const until = performance.now() + SLICE_MS;
  let steps = 0, isOver = false;
  return () =>
    isOver ||= ++steps % STEPS_BETWEEN_CLOCKS === 0 && steps > leastSteps &&
      performance.now() >= until;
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
