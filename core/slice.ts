// Long work goes in slices, so that keys are read and frames drawn in between.

/** Half a frame at 60 to the second. */
const SLICE_MS = 8;

/** Begins a slice. The result says whether it is over. */
export function beginSlice(): () => boolean {
  const until = performance.now() + SLICE_MS;
  return () => performance.now() >= until;
}
