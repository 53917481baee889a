// What other folders may use to run another program on a file.
export { PrivateFile, temporaryFolder } from "./runtime/private_file.ts";
export { commandWords, mayRun, onTerminal, startProgram } from "./runtime/programs.ts";
