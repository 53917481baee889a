/**
 * Source code and diffs in the theme's colours. It is not in the root, because it loads a tokenizer
 * and a diff algorithm.
 *
 * ```ts
 * import { equal } from "node:assert/strict";
 * import { code, diff } from "@mullion/term/code";
 *
 * equal(`${code("let a;\nlet b;", { language: "ts", lineNumbers: true })}`, "1 let a;\n2 let b;");
 * equal(`${diff("one\n", "two\n")}`, "@@ -1 +1 @@\n1   -one\n  1 +two");
 * ```
 *
 * @module
 */
export { code, type CodeOptions } from "./code.ts";
export { diff, type DiffOptions } from "./diff.ts";
