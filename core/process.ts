// What other folders may use of the runtime's signals and keyboard.
export {
  CONTROLLING_TERMINAL,
  readControllingTerminal,
  readStandardInput,
} from "./runtime/keyboard.ts";
export {
  exitProcess,
  jobStopper,
  type Lineage,
  newLineage,
  onExit,
  onResize,
  onSignal,
  onUncaught,
  recordingConsole,
  repeatInBackground,
} from "./runtime/lifecycle.ts";
