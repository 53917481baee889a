// What other folders may use. It loads the tokenizer, but neither the kit nor the diff.
export { colouredLines } from "./syntax.ts";
