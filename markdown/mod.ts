/**
 * Markdown drawn for the terminal: help texts, changelogs and a model's output. It is not in the
 * root, because it loads a parser.
 *
 * ```ts
 * import { equal } from "node:assert/strict";
 * import { markdown } from "@mullion/term/markdown";
 *
 * equal(markdown("- [x] **Build**\n- [ ] Ship").toString(), "✓ Build\n⬚ Ship");
 * ```
 *
 * @module
 */
export { markdown, type MarkdownViewOptions } from "./markdown.ts";
export { streamMarkdown, type StreamMarkdownOptions } from "./stream.ts";
