// What other folders may use of this one.
export { refuseOtherFormats } from "./csv/formats.ts";
export { isGzip, unpacked } from "./csv/gzip.ts";
export { uniqueNames } from "./columns.ts";
export { TextBatches } from "./csv/text_batches.ts";
export { typedBatches } from "./csv/typed_batches.ts";
export { fieldWriter } from "./csv/write.ts";
export { checksumOf } from "./csv/changes.ts";
