// What other folders may use of the runtime's files.
export { factsOf, PATH, pathOf, readBytes, replaceFile, streamBytes } from "./runtime/files.ts";
export { openSeekable, type SeekableFile, type Stamp } from "./runtime/seekable.ts";
