/**
 * Questions for a command line: text, numbers, confirmations, lists, trees and a fuzzy search, with
 * going back and answers from flags.
 *
 * ```ts
 * import { equal } from "node:assert/strict";
 * import { ask } from "@mullion/term/prompts";
 * import { TestTerminal } from "@mullion/term/terminal/testing";
 *
 * const terminal = new TestTerminal();
 * const template = ask.select("Template", ["Vanilla", "React"], { terminal });
 * terminal.send("re\r");
 * equal(await template, "React");
 * equal(terminal.frame, "✓ Template · React");
 * ```
 *
 * @module
 */
export { ask } from "./ask.ts";
export type * from "./options.ts";
export { wizard } from "./wizard.ts";
