// What other folders may use of widgets/fields/.
export { SCHEMA, type StandardSchema, verdictOf } from "./schema.ts";
export type { AsyncValidator } from "./slow_check.ts";
export { messageOf } from "./validation.ts";
export { input } from "../text/input.ts";
export { textArea } from "../text/text_area.ts";
export { TEXT_FIELD_RULES, type TextField, type TextFieldView } from "../text/text_field.ts";
export { beginsWith, type Suggest } from "../text/suggestions.ts";
export type { FieldView } from "./field.ts";
export { widgetPaints } from "../widget.ts";
export { errorOf, type FormField, refusalOf } from "./form_field.ts";
