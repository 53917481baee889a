// What other folders may use of the runtime's files.
export { PATH, pathOf, replaceFile } from "./runtime/files.ts";
