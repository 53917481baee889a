// Styles as CSS, and the stylesheet of a standalone page.
import { colorHex, colorName, parseColor } from "../../core/style.ts";
import type { Pen } from "../../core/text.ts";
import { has } from "./spell.ts";

/** CSS properties and their values. Those that are empty are left out. */
export type Declarations = Record<string, string | false | undefined>;

/** On a standalone page a named colour is a variable, so that it can suit light and dark. */
function cssColor(parameters: string, themed: boolean): string {
  if (parameters === "") return "";
  const color = parseColor(parameters), name = colorName(color);
  return !name ? `#${colorHex(color)}` : themed ? `var(--${name}, ${name})` : name;
}

/** What a pen comes to in CSS. */
export function penDeclarations(pen: Pen, themed: boolean): Declarations {
  const fg = cssColor(pen.fg, themed && !pen.bg),
    bg = cssColor(pen.bg, false),
    inverse = has(pen, "inverse");
  return {
    "color": inverse ? bg || "Canvas" : fg,
    "background-color": inverse ? fg || "CanvasText" : bg,
    "font-weight": has(pen, "bold") && "bold",
    "font-style": has(pen, "italic") && "italic",
    "text-decoration": [pen.underline && "underline", has(pen, "strike") && "line-through"].filter(
      Boolean,
    ).join(" "),
    "opacity": has(pen, "dim") && "0.65",
  };
}

const escapeCharacter = (character: string) => `\\${character.codePointAt(0)!.toString(16)} `;

/** A value that cannot end its declaration, nor swallow the next. */
function escapeValue(value: string): string {
  const closed = value.replace(/"[^"]*"|'[^']*'/g, "").replace(/\(([^()]|\([^()]*\))*\)/g, "");
  const open = /["'()]/.test(closed) ? /["'()]/g : /$^/g;
  return value.replace(/[;{}[\]\\<>\p{Cc}]|(?<=\/)\*/gu, escapeCharacter).replace(
    open,
    (c) => c && escapeCharacter(c),
  );
}

/** The text of a `style` attribute, not yet escaped for HTML. */
export function declarationText(declarations: Declarations): string {
  return Object.entries(declarations).filter(([, value]) => value).map(([name, value]) => {
    const property = name.startsWith("--")
      ? name
      : name.replace(/[A-Z]/g, (c) => `-${c.toLowerCase()}`);
    return `${property.replace(/[^\w-]/gu, escapeCharacter)}: ${escapeValue(value as string)}`;
  }).join("; ");
}

/** A user's stylesheet, which cannot close its `style` element. */
export function escapeStylesheet(css: string): string {
  return css.replace(/<(?=[/!])/g, escapeCharacter);
}

/** The stylesheet of a standalone page. */
export const PAGE_STYLES = `:root {
  color-scheme: light dark;
  --paper: #ffffff; --ink: #1f2328; --faint: #59636e; --rule: #d8dee4; --band: #f4f6f8;
  --red: #c8222f; --green: #17792f; --yellow: #946200; --blue: #0a5fc9; --magenta: #9a35b8;
  --cyan: #0b7585; --gray: var(--faint); --black: var(--ink); --white: var(--ink);
}
@media (prefers-color-scheme: dark) {
  :root {
    --paper: #14181d; --ink: #e4e9ee; --faint: #9aa5b1; --rule: #323a44; --band: #1d232a;
    --red: #ff8078; --green: #5ccb6e; --yellow: #e3b341; --blue: #6cb2ff; --magenta: #d8a0ff;
    --cyan: #4fcfdb;
  }
}
body { margin: 2rem; background: var(--paper); color: var(--ink); font: 15px/1.45 system-ui, sans-serif; }
a { color: var(--blue); }
sup { line-height: 0; }
pre { margin: 0; line-height: 1.15; text-align: left; }
table { border-collapse: collapse; font-variant-numeric: tabular-nums; }
caption { padding-bottom: 0.75em; }
th, td { padding: 0.4em 0.8em; vertical-align: top; white-space: pre-wrap; }
thead { border-top: 2px solid var(--ink); border-bottom: 1px solid var(--ink); }
thead th[colspan] { border-bottom: 1px solid var(--rule); }
tbody tr, .summary { border-bottom: 1px solid var(--rule); }
tbody:last-of-type { border-bottom: 1px solid var(--ink); }
tbody tr:last-child { border-bottom: 0; }
.title { font-size: 1.3em; font-weight: 650; }
.subtitle, .row-number, .omitted, .footnote, .source-note, .top { color: var(--faint); }
tbody .row-number, tbody .row-label { font-weight: normal; }
.row-group { background: var(--band); }
.summary, .summary th { font-weight: 650; }
.footnote td, .source-note td, tfoot .omitted td { max-width: 0; padding-bottom: 0; font-size: 0.875em; }`;
