import { render } from "@mullion/term";

const ROLES = ["keyword", "string", "constant", "comment", "added", "removed", "accent", "title"];

/** The pieces of a drawing that are in one role of the theme. */
export function piecesIn(role, content, options) {
  const plain = Object.fromEntries(
    [...ROLES, "hint", "warning", "changedWord"].map((r) => [r, {}]),
  );
  const theme = { styles: { ...plain, highlightedLine: {}, [role]: { strike: true } } };
  const drawn = render(content, { color: 256, theme, ...options });
  return Array.from(drawn.matchAll(/\x1b\[9m(.*?)\x1b\[29m/g), ([, piece]) => piece);
}

/** The lines of a drawing without colour. */
export const linesOf = (content, width) => render(content, { width }).split("\n");
