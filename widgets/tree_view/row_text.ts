// The text of a tree view's rows: guides, a mark, a key, and a value or a preview.
import { type Content, currentTheme, renderChild, withViewState } from "../../core/layout.ts";
import type { Search } from "../../core/search.ts";
import { type Guides, type Painter, painters, resolveGuides, words } from "../../core/style.ts";
import { sanitizeLine, shorten, stringWidth } from "../../core/text.ts";
import { errorText } from "../../core/values.ts";
import { type Child, readValue } from "../../trees/internal.ts";
import { TREE_VIEW_PARTS, type TreeViewOptions, type TreeViewPart } from "./options.ts";
import type { ValueNode } from "./value_node.ts";

/** A preview names so many keys or items, each in so many columns. */
const PREVIEWED = 4, PREVIEW_WIDTH = 20;
/** A row draws no more of a text than this, or than this around a match. */
const MOST_DRAWN = 4000;
const RENDERED_WIDTH = 1000;

/** Text as it is, and a renderable as one line. */
export function contentText(content: Content): string {
  if (typeof content === "string") return content;
  const { lines } = withViewState(undefined, () => renderChild(content, { width: RENDERED_WIDTH }));
  return lines.map((line) => line.trim()).join(" ");
}

/** Text for one row. A tab would be as wide as its column makes it. */
export function rowLine(text: string): string {
  return sanitizeLine(text.slice(0, MOST_DRAWN).replaceAll("\t", "\\t"));
}

/** The part of a long text that has the first match. */
function aroundMatch(text: string, search: Search | undefined): string {
  if (!search || text.length <= MOST_DRAWN) return text;
  for (let start = 0; start < text.length; start += MOST_DRAWN / 2) {
    if (!search.matches(text.slice(start, start + MOST_DRAWN))) continue;
    return (start > 0 ? currentTheme().glyphs.ellipsis : "") + text.slice(start);
  }
  return text;
}

/** Draws the rows of one frame. */
export class TreeRowText {
  readonly paint: Record<TreeViewPart, Painter>;
  readonly #options: TreeViewOptions;
  readonly #search: Search | undefined;
  readonly #guides: Guides;
  readonly #glyphs = currentTheme().glyphs;

  constructor(options: TreeViewOptions, search: Search | undefined) {
    this.paint = painters(TREE_VIEW_PARTS, options.styles);
    this.#options = options;
    this.#search = search;
    this.#guides = resolveGuides(options.guides);
  }

  /** The guides, and a branch's mark. However deep a node lies, half of the row is left for it. */
  lead(node: ValueNode, room: number): string {
    const { branch, last, vertical, blank, width } = this.#guides, glyphs = this.#glyphs;
    const most = Math.floor(Math.min(room, MOST_DRAWN) / 2);
    let line = "";
    for (let at = node, used = 0; at.parent && used <= most; at = at.parent, used += width) {
      const isLast = at.parent.list?.at(at.index + 1) === undefined;
      line = (at === node ? isLast ? last : branch : isLast ? blank : vertical) + line;
    }
    const mark = node.isBranch ? `${node.isOpen ? glyphs.openBranch : glyphs.closedBranch} ` : "";
    return this.paint.guide(shorten(line, most, undefined, "start")) + mark;
  }

  #found(text: string, part: TreeViewPart, room: number): string {
    const search = this.#search, line = this.paint[part](rowLine(aroundMatch(text, search)));
    return shorten(search ? search.mark(search.excerpt(line, room), this.paint.match) : line, room);
  }

  #glance({ key, isItem, value }: Child): string {
    const { ellipsis } = this.#glyphs,
      text = key === undefined || isItem ? readValue(value, {}) : undefined;
    if (text?.holder && text.children) {
      return text.holder === "record" ? `{${ellipsis}}` : `[${ellipsis}]`;
    }
    return shorten(rowLine(text ? contentText(text.content) : key!), PREVIEW_WIDTH);
  }

  /** Such as `{id, name, …}`, with as many keys or items as fit. */
  #preview({ text, list, isOpen }: ValueNode, room: number): string {
    const { holder, content, size = 0 } = text, [open, close] = holder === "record" ? "{}" : "[]";
    const isPlain = content === "Object";
    if (isOpen) return isPlain ? "" : rowLine(content as string);
    const parts: string[] = [], name = isPlain ? "" : `${rowLine(content as string)} `;
    const spell = () =>
      name + open + [...parts, ...parts.length < size ? [this.#glyphs.ellipsis] : []].join(", ") +
      close;
    for (let child; parts.length < Math.min(size, PREVIEWED) && (child = list?.at(parts.length));) {
      parts.push(this.#glance(child));
    }
    while (parts.length > 0 && stringWidth(spell()) > room) parts.pop();
    return spell();
  }

  #state({ isLoading, failure }: ValueNode): string {
    const { paint } = this, glyphs = this.#glyphs;
    if (failure) return ` ${paint.message(`${glyphs.error} ${rowLine(errorText(failure.error))}`)}`;
    return isLoading ? ` ${paint.mark(`${words().loading}${glyphs.ellipsis}`)}` : "";
  }

  /** A whole row, for so many columns. */
  line(node: ValueNode, room: number): string {
    const { title, keys = true, maxLeafWidth = Infinity } = this.#options, { paint } = this;
    const { text, parent, child } = node, lead = this.lead(node, room);
    const name = parent ? keys ? child.key : undefined : title,
      isPreviewed = text.children && !text.labelled;
    let left = Math.max(0, room - stringWidth(lead));
    // A long key leaves some of the row to its value.
    const keyRoom = isPreviewed ? left : Math.ceil(left * 0.7), part = parent ? "key" : "title";
    const key = name === undefined
      ? ""
      : child.isItem
      ? paint.key(name)
      : this.#found(name, part, keyRoom);
    if (!parent && name !== undefined && text.labelled) return lead + key + this.#state(node);
    const joint = name === undefined
      ? ""
      : isPreviewed
      ? " "
      : paint.separator(this.#guides.separator);
    left = Math.max(0, left - stringWidth(key + joint));
    if (!isPreviewed) {
      const value = this.#found(contentText(text.content), text.kind, Math.min(left, maxLeafWidth));
      return lead + key + joint + value + this.#state(node);
    }
    const preview = this.#preview(node, left);
    if (name !== undefined) return lead + key + (preview && joint + paint.mark(preview));
    return lead + paint[parent ? "label" : "title"](preview || "Object");
  }
}
