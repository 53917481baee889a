/**
 * Source code and diffs in the theme's colours. It is not in the root, because it loads a tokenizer
 * and a diff algorithm.
 *
 * ```ts
 * import { equal } from "node:assert/strict";
 * import { code } from "@mullion/term/code";
 *
 * equal(code("let a;\nlet b;", { language: "ts", lineNumbers: true }).toString(), "1 let a;\n2 let b;");
 * ```
 *
 * @module
 */
export { code, type CodeOptions } from "./code.ts";
