// Text and its styles in LaTeX that pdflatex can set.
import { colorHex, colorName, parseColor } from "../../core/style.ts";
import { has, type Passage, type Run, spellLine } from "./spell.ts";

/** Pairs each character with the name at its place in a list. */
function named(characters: string, names: string, spell: (name: string) => string): string[][] {
  const list = names.split(" ");
  return Array.from(characters, (character, index) => [character, spell(list[index])]);
}

const listSpellings = (): string[][] => [
  ...Array.from("#$%&_{}", (character) => [character, `\\${character}`]),
  ...named(
    "\\^~<>|`",
    "backslash asciicircum asciitilde less greater bar asciigrave",
    (name) => `\\text${name}{}`,
  ),
  // Some languages of babel make a command of a bare double quote.
  ['"', "\\symbol{34}"],
  ...named(
    "αβγδεζηθικλμνξπρςστυφχψωΓΔΘΛΞΠΣΥΦΨΩ",
    "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho varsigma " +
      "sigma tau upsilon varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega",
    (name) => `$\\${name}$`,
  ),
  ...named("ΑΒΕΖΗΙΚΜΝΟΡΤΧο", "A B E Z H I K M N O P T X o", (letter) => letter),
  ...named(
    "⋮⋯⋱≤≥≠≈≡∞∑∏√✓✔✗✘∂∈∩∪∅⇒⇐⇔↔★●○▸▾′",
    "vdots cdots ddots leq geq neq approx equiv infty sum prod surd surd surd times times partial in " +
      "cap cup emptyset Rightarrow Leftarrow Leftrightarrow leftrightarrow star bullet circ " +
      "triangleright bigtriangledown prime",
    (name) => `$\\${name}$`,
  ),
  ...named("⁰⁴⁵⁶⁷⁸⁹⁺⁻", "0 4 5 6 7 8 9 + -", (digit) => `\\textsuperscript{${digit}}`),
  ...named("₀₁₂₃₄₅₆₇₈₉", "0 1 2 3 4 5 6 7 8 9", (digit) => `\\textsubscript{${digit}}`),
  ["−", "$-$"],
  ["\u2009", "\\,"],
  ["\u202f", "\\,"],
];
// Built on first use, so that a program that prints only text does not pay for it.
let spellings: Record<string, string> | undefined;

/** What LaTeX reads from UTF-8 in any font encoding, and what only in T1. */
const NATIVE = /[\u00a0-\u017eƒǍ-ǔȘ-țẞ‐-‖‘’“”†‡•…‰※€₤₩₫℃№™←-↓]/;
const ONLY_T1 = /[«»ÐÞðþĄąĐđĘęĮįŊŋŲųǪǫ‚„‹›]/;
const UNDEFINED = /[ĦħĸĿŀŉŦŧ]/;

function spellCharacter(character: string): string {
  spellings ??= Object.fromEntries(listSpellings()) as Record<string, string>;
  if (character in spellings) return spellings[character];
  if (character < "\x7f") return `${character}{}`;
  if (ONLY_T1.test(character)) return `{\\fontencoding{T1}\\selectfont ${character}}`;
  if (NATIVE.test(character) && !UNDEFINED.test(character)) return character;
  if (/\p{Default_Ignorable_Code_Point}/u.test(character)) return "";
  if (/\s/.test(character)) return " ";
  if (/[─━═]/.test(character)) return "-{}";
  if (/[\u2500-\u257f]/.test(character)) return /[│┃║]/.test(character) ? spellings["|"] : "+";
  // pdflatex would stop here, so it gets the code point. XeLaTeX and LuaLaTeX get the character.
  const code = character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0");
  return `\\ifdefined\\Umathchar ${character}\\else [U+${code}]\\fi{}`;
}

/** Text that LaTeX prints as it is. A doubled dash, quote or comma would become a ligature. */
export function escapeLatex(text: string): string {
  return text.normalize().replace(/[#$%&_{}\\^~<>|`"]|([-',])(?=\1)|[^ -~]/gu, spellCharacter);
}

/** The arguments of a colour command. The pure light colours cannot be read on white paper. */
export function colorArguments(parameters: string, asInk: boolean): string {
  const color = parseColor(parameters), name = colorName(color);
  if (!name) return `[HTML]{${colorHex(color).toUpperCase()}}`;
  return asInk && /green|yellow|cyan/.test(name) ? `{${name}!55!black}` : `{${name}}`;
}

function spellRun({ text, pen, raw }: Run, drawing: boolean): string {
  const [fg, bg] = has(pen, "inverse") ? [pen.bg || "37", pen.fg || "30"] : [pen.fg, pen.bg];
  const commands = [
    bg && `colorbox${colorArguments(bg, false)}`,
    fg && `textcolor${colorArguments(fg, !bg)}`,
    has(pen, "bold") && "textbf",
    has(pen, "italic") && "textit",
    pen.underline && "underline",
    has(pen, "strike") && "sout",
  ];
  const spaced = drawing ? text.replaceAll(" ", "\u00a0") : text;
  return underCommands(raw ? text : escapeLatex(spaced).replaceAll("\u00a0", "~"), commands);
}

function underCommands(text: string, commands: readonly (string | false | undefined)[]): string {
  return commands.reduceRight<string>(
    (inner, name) => name && inner ? `\\${name.replace(/^\\/, "")}{${inner}}` : inner,
    text,
  );
}

function spellLink(inner: string, url: string): string {
  return `\\href{${url.replace(/[%#&]/g, "\\$&")}}{${inner}}`;
}

/** The lines of a passage, with its footnote marks. */
export function latexLines({ lines, style, notes, drawing }: Passage): string[] {
  const commands = [style.latex, (style.code || drawing) && "texttt"].flat();
  const spelled = lines.map((runs) =>
    underCommands(spellLine(runs, (run) => spellRun(run, drawing), spellLink), commands)
  );
  if (notes.length > 0) spelled.push(`${spelled.pop()}\\textsuperscript{${notes.join(",")}}`);
  return spelled;
}

/** A line that the `\\` or the rule before it cannot take for its own argument. */
export function guardLine(line: string): string {
  return /^\s*[[*]/.test(line) ? `{}${line}` : line;
}
