// What other folders may use of widgets/progress/.
export { type ProgressBar, progressBar } from "./progress_bar.ts";
export { SPINNER_MS, spinnerFrames } from "./spinner.ts";
export { Ticker } from "./ticker.ts";
