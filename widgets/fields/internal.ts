// What other folders may use of widgets/fields/.
export type { FieldView } from "./field.ts";
export type { AsyncValidator } from "./slow_check.ts";
export { messageOf } from "./validation.ts";
export { TextBuffer } from "../../kit/internal.ts";
export { input } from "../text/input.ts";
export { textArea } from "../text/text_area.ts";
export type { TextField } from "../text/text_field.ts";
