// The text that a cell of a Markdown table stands for.

const ESCAPE = /\\([!-/:-@[-`{-~])|<br>|&#(\d{1,5});/g;

/** Whether a table with this rule under its header is Markdown. The rules of psql and MySQL have a `+`. */
export function isMarkdownRule(rule: string): boolean {
  return /^[\s|:-]+$/.test(rule) && rule.includes("|");
}

/** A cell without the escapes that `toMarkdown` writes: backslashes, `<br>`, and spaces by number. */
export function markdownCellText(cell: string): string {
  return cell.replace(ESCAPE, (whole, escaped, code) => {
    if (code === undefined) return escaped ?? "\n";
    const character = String.fromCodePoint(Number(code));
    return character.trim() === "" ? character : whole;
  });
}
