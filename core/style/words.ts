// To add a word: document it in `ThemeWords`, give its English in `ENGLISH`, and draw it in a scene of
// tests/core/words_test.ts. One with a number or a name in it is a function. Read it as `words().name`
// (from core/style.ts, or the kit's `currentTheme().words`) when it is drawn or said, never earlier.

/** All that Mullion itself puts on a screen. What is left out comes from the enclosing theme. */
export interface ThemeWords {
  /** Agrees to a confirmation, and its first letter is the key: `Yes`. */
  yes?: string;
  /** Declines a confirmation, and its first letter is the key: `No`. */
  no?: string;
  /** A filter has left nothing: `No matches`. */
  noMatches?: string;
  /** Below a number's `min`: `Must be at least 3`. */
  mustBeAtLeast?: (min: number) => string;
}

/** Every word, with none left out. */
export type Words = Readonly<Required<ThemeWords>>;

/** The words of a theme that has set none. */
export const ENGLISH: Words = {
  yes: "Yes",
  no: "No",
  noMatches: "No matches",
  mustBeAtLeast: (min) => `Must be at least ${min}`,
};
