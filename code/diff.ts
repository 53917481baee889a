import type { Printable } from "../core/mod.ts";
import { checkOptions, type OptionRule } from "../kit/mod.ts";
import { hunksBetween } from "./compare.ts";
import { diffRows, markDiff } from "./diff_rows.ts";
import type { Hunk, Remark } from "./hunk.ts";
import { checkText, isCount } from "./options.ts";
import { readPatch } from "./patch.ts";
import { fitsIn, type Row, sheet } from "./sheet.ts";

/** Options for {@link diff}. */
export interface DiffOptions {
  /** As for `code`. In a patch it defaults to that of each file's name. */
  language?: string;
  /** The unchanged lines around each change, or `Infinity` for all. Defaults to 3. */
  context?: number;
  /** `"split"` puts the two sides next to each other, where there is room. Defaults to `"unified"`. */
  layout?: "unified" | "split";
}

const PATCH_RULES = { language: "string", layout: ["unified", "split"] } as const;
const RULES: Record<keyof DiffOptions, OptionRule> = {
  ...PATCH_RULES,
  context: {
    expects: "a whole number of 0 or more, or Infinity",
    hasType: (value) => typeof value === "number",
    allows: (value) => isCount(value) || value === Infinity,
  },
};

function diffSheet(parts: readonly (Hunk | Remark)[], { layout }: DiffOptions): Printable {
  const marked = markDiff(parts), kept = new Map<string, Row[]>();
  return sheet(({ words }, width) => {
    const rowsOf = (isSplit: boolean) => {
      const key = `${isSplit} ${words.noNewline}`;
      if (!kept.has(key)) kept.set(key, diffRows(marked, isSplit, words.noNewline));
      return kept.get(key)!;
    };
    return rowsOf(layout === "split" && fitsIn(rowsOf(true), width));
  });
}

/**
 * Draws what differs between two texts, with line numbers and with the changed words marked. Equal
 * texts draw nothing.
 *
 * @param before The old text, of up to 20,000,000 characters.
 * @param after The new text, likewise.
 * @param options Their language, the lines around each change, and the layout.
 * @returns A renderable.
 */
export function diff(before: string, after: string, options?: DiffOptions): Printable;
/**
 * Draws the output of `git diff`, `git show`, `git log -p` or `diff -u`. Every line that is in no
 * hunk is drawn as it is.
 *
 * @param patch The text, coloured or not, of up to 20,000,000 characters.
 * @param options The language and the layout.
 * @returns A renderable.
 */
export function diff(patch: string, options?: Omit<DiffOptions, "context">): Printable;
export function diff(text: string, ...rest: [(string | DiffOptions)?, DiffOptions?]): Printable {
  const [second = {}, options = {}] = rest;
  if (typeof second === "object" && rest.length < 2) {
    checkText("patch", text);
    checkOptions(second, PATCH_RULES);
    return diffSheet(readPatch(text, second.language), second);
  }
  const [after] = rest;
  checkText("before", text);
  checkText("after", after);
  checkOptions(options, RULES);
  return diffSheet(hunksBetween(text, after, options.context ?? 3, options.language), options);
}
