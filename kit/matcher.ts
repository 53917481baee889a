// The matchers of every filter, for an app's own use.
import { BOOLEAN, check, checkOptions, type Rules, STRING } from "../core/check.ts";
import { FuzzySearch } from "../core/fuzzy.ts";
import { Search } from "../core/search.ts";
import { rolePainter } from "../core/style.ts";
import { sanitizeLine } from "../core/text.ts";

/** Options for {@link matcher}. */
export interface MatcherOptions {
  /** Each word of the query is found with its letters in order, and the best matches come first. */
  fuzzy?: boolean;
}

/** A search for one query. Its members need no `this`. */
export interface Matcher {
  /** How well a text fits: the lowest is the best, and `undefined` is no match. Plain matches are all 0. */
  grade(text: string): number | undefined;
  /** The text as one safe line, with what matches in the theme's `match` style. */
  mark(text: string): string;
}

/** The rules of {@link MatcherOptions}. */
export const MATCHER_RULES: Rules<MatcherOptions> = { fuzzy: BOOLEAN };

/** The search that the options ask for. */
export function searchFor(query: string, { fuzzy }: MatcherOptions): Search {
  return fuzzy ? new FuzzySearch(query) : new Search(query);
}

/**
 * Finds text as the filters of menus do, whatever its case, accents and styles.
 *
 * @param query What to look for. It is never a pattern, and an empty one fits every text.
 * @param options Whether it is fuzzy.
 * @returns What grades and marks texts.
 */
export function matcher(query: string, options: MatcherOptions = {}): Matcher {
  check("query", query, STRING);
  checkOptions(options, MATCHER_RULES);
  const search = searchFor(query, options);
  return {
    grade(text) {
      check("text", text, STRING);
      return search.isBlank ? 0 : search.grade(text);
    },
    mark(text) {
      check("text", text, STRING);
      return search.mark(sanitizeLine(text), rolePainter("match"));
    },
  };
}
