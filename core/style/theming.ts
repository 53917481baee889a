// Setting a theme, and painting by it.
import {
  check,
  FUNCTION,
  OBJECT,
  oneOf,
  type Rule,
  type Rules,
  sameRule,
  shape,
  STRING,
  withDefaults,
} from "../check.ts";
import { currentTheme, replaceDefaultTheme, words } from "../layout/context.ts";
import { sanitizeLine } from "../text/sanitize.ts";
import { BORDER } from "./border.ts";
import { COLOR } from "./color.ts";
import { layered, type Painter, painter, type Style, stylesRule } from "./style.ts";
import {
  BUILT_IN_THEME,
  CHARSETS,
  DEFAULT_COLORS,
  type FullTheme,
  type Theme,
  type ThemeStyles,
} from "./theme.ts";
import { ENGLISH, type ThemeWords, type Wording, type Words } from "./words.ts";

/** A part that a style plays in a theme. */
export type Role = keyof ThemeStyles;

/** The roles of each of an element's parts. Later ones lie over earlier ones. */
export type Parts<Part extends string> = Record<Part, readonly Role[]>;

const WORDS: Rule = {
  ...OBJECT,
  checkParts(given: Record<string, unknown>, path) {
    for (const [name, word] of Object.entries(given)) {
      if (!Object.hasOwn(ENGLISH, name)) {
        throw new TypeError(`Unknown option "${path}.${name}": expected a name from ThemeWords`);
      }
      const rule = typeof ENGLISH[name as keyof Words] === "string" ? STRING : FUNCTION;
      if (word !== undefined) check(`${path}.${name}`, word, rule);
    }
  },
};

/** Accepts a {@link Theme}. */
export const THEME: Rule = shape(
  {
    accent: COLOR,
    success: COLOR,
    warning: COLOR,
    error: COLOR,
    styles: stylesRule(BUILT_IN_THEME.styles),
    border: BORDER,
    charset: oneOf("unicode", "ascii"),
    glyphs: shape(sameRule(STRING, Object.keys(CHARSETS.unicode))),
    words: WORDS,
  } satisfies Rules<Theme>,
);

/** Themes to start from. */
export const themes: {
  /** Colours that read well on both dark and light backgrounds. */
  readonly default: Readonly<Theme>;
  /** The sixteen colours of the user's own palette. */
  readonly terminal: Readonly<Theme>;
} = Object.freeze({
  default: Object.freeze({ ...DEFAULT_COLORS }),
  terminal: Object.freeze({ accent: "cyan", success: "green", warning: "yellow", error: "red" }),
});

/** Words that are, or give, one clean line each. */
function cleanWords(given: ThemeWords | undefined): ThemeWords {
  type Word = string | ((...parts: unknown[]) => string);
  const clean = (name: string, word: Word): Word =>
    typeof word === "string" ? sanitizeLine(word) : (...parts) => {
      const text = word(...parts);
      check(`words.${name} result`, text, STRING);
      return sanitizeLine(text);
    };
  const entries = Object.entries(withDefaults({}, given) as Record<string, Word>);
  return Object.fromEntries(entries.map(([name, word]) => [name, clean(name, word)]));
}

/** A copy of a checked theme, with clean glyphs and words, and nothing that is `undefined`. */
export function ownTheme(theme: Theme | undefined): Theme | undefined {
  if (!theme) return undefined;
  const glyphs = Object.entries<string>(withDefaults({}, theme.glyphs) as Record<string, string>)
    .map(([name, mark]) => [name, sanitizeLine(mark)]);
  const styles = withDefaults({}, theme.styles), words = cleanWords(theme.words);
  return { ...withDefaults({}, theme), styles, words, glyphs: Object.fromEntries(glyphs) };
}

/**
 * Sets the default theme of the process, over the last one. It reaches what was made before, too.
 *
 * @param theme Colours, styles, a border, a charset, marks and words.
 * @returns What puts the last theme back.
 */
export function setTheme(theme: Theme): () => void {
  check("theme", theme, THEME);
  const last = replaceDefaultTheme((outer) => outer.with(ownTheme(theme)));
  return () => void replaceDefaultTheme(() => last);
}

/** Paints in some roles of the theme in force. */
export function rolePainter(...roles: readonly Role[]): Painter {
  const { styles } = currentTheme();
  return layered(roles.map((role) => painter(styles[role])));
}

/** A painter for each part: in the user's own style for it, or else in its roles. */
export function painters<Part extends string>(
  parts: Parts<Part>,
  own: { [Name in Part]?: Style } = {},
): Record<Part, Painter> {
  return Object.fromEntries(
    (Object.keys(parts) as Part[]).map((part) => [
      part,
      own[part] ? painter(own[part]) : rolePainter(...parts[part]),
    ]),
  ) as Record<Part, Painter>;
}

/** Keeps what `make` gives until the theme in force is another. */
export function perTheme<Value>(make: () => Value): () => Value {
  let kept: { theme: FullTheme; value: Value } | undefined;
  return () => {
    const theme = currentTheme();
    return (kept = kept?.theme === theme ? kept : { theme, value: make() }).value;
  };
}

/** Whichever of two marks the charset in force allows. */
export function inCharset<Mark>(unicode: Mark, ascii: Mark): Mark {
  return currentTheme().ascii ? ascii : unicode;
}

/** A wording in the words that are in force. */
export function said(wording: Wording): string {
  return typeof wording === "string" ? wording : wording(words());
}
