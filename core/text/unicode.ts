// How the generated Unicode tables are packed.

/** Grapheme_Cluster_Break values, refined by Extended_Pictographic and Indic_Conjunct_Break. */
export const Kind = {
  Other: 0,
  CR: 1,
  LF: 2,
  Control: 3,
  Extend: 4,
  NonJoiner: 5,
  Linker: 6,
  ZWJ: 7,
  Regional_Indicator: 8,
  Prepend: 9,
  SpacingMark: 10,
  L: 11,
  V: 12,
  T: 13,
  LV: 14,
  LVT: 15,
  Pictographic: 16,
  Consonant: 17,
} as const;

/** Bits that hold the {@link Kind}. */
export const KIND_MASK = 0x1f;
/** Takes no column. */
export const ZERO_WIDTH = 1 << 5;
/** Takes two columns. */
export const WIDE = 1 << 6;
/** East Asian Ambiguous: one column or two, as the terminal pleases. */
export const AMBIGUOUS = 1 << 7;
/** Can be shown as an emoji. */
export const EMOJI_BASE = 1 << 8;
/** A skin tone. */
export const EMOJI_MODIFIER = 1 << 9;
/** A Hangul vowel or final, which takes no column of its own in a syllable. */
export const JAMO_TAIL = 1 << 10;
/** A line may break on either side of it. */
export const CJK = 1 << 11;
/** Closing punctuation, which must not begin a line. */
export const CLOSING = 1 << 12;
/** Opening punctuation, which must not end a line. */
export const OPENING = 1 << 13;
/** Terminals disagree on the width of a cluster that holds it. */
export const CONTESTED = 1 << 14;

/** What the cluster so far ends with. */
export const State = {
  Closed: 0,
  Open: 1,
  CR: 2,
  Prepend: 3,
  L: 4,
  V: 5,
  T: 6,
  HalfFlag: 7,
  Pictograph: 8,
  PictographJoiner: 9,
  Consonant: 10,
  ConsonantLinker: 11,
} as const;

/** Set in a transition when a new cluster begins; the bits below it are the next state. */
export const BOUNDARY = 0x10;
