// What other folders may use of the runtime's signals and keyboard.
export { onExit, onSignal, onUncaught } from "./runtime/lifecycle.ts";
