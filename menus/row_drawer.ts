// Draws a menu's rows for one frame.
import { linesBlock } from "../core/layout.ts";
import { largest } from "../core/numbers.ts";
import { fitLine, sanitizeLine, shorten, spaces, stringWidth } from "../core/text.ts";
import { valueText } from "../core/values.ts";
import {
  drawPanePage,
  type Page,
  type RowList,
  type ScrollBar,
  SHORT_LIST,
} from "../kit/internal.ts";
import { CellColumns } from "./cells.ts";
import type { Body, MenuKind, MenuRows } from "./kind.ts";
import type { Look } from "./look.ts";

/** The marks and the content of rows. */
export class RowDrawer<Place> {
  readonly look: Look;
  readonly list: RowList<Place>;
  readonly #kind: MenuKind<unknown, Place>;
  readonly #rests: boolean;
  /** The rows with no filter. */
  readonly #allRows: MenuRows<Place>["rows"];
  /** The rows that are drawn one to a line. */
  #places: readonly Place[] = [];
  #columns: CellColumns | undefined;

  /** The cursor `rests` while something else has the focus. */
  constructor(
    kind: MenuKind<unknown, Place>,
    list: RowList<Place>,
    source: MenuRows<Place>,
    look: Look,
    rests: boolean,
  ) {
    this.look = look;
    this.list = list;
    this.#kind = kind;
    this.#allRows = source.rows;
    this.#rests = rests;
  }

  /** The cursor for a row, or the blank in its place. */
  pointer(place: Place): string {
    const { glyphs, paint } = this.look;
    if (place !== this.list.place) return glyphs.noCursor;
    return paint.cursor(this.#rests ? glyphs.restingCursor : glyphs.cursor);
  }

  /** The scroll mark for a row of a page. */
  scrollMark({ places, before, after }: Page<Place>, row: number): string {
    const { glyphs, paint } = this.look;
    const up = before && row === 0, down = after && row === places.length - 1;
    return up || down
      ? paint.hint(up ? (down ? glyphs.upDown : glyphs.up) : glyphs.down)
      : glyphs.noMark;
  }

  /** A row's content, styled, and cut to `width`. `margin` of that will go to other marks. */
  content(place: Place, width: number, margin = 0, isBarred = false): string {
    const { paint } = this.look, { search } = this.list;
    const { prefix = "", label, cells, hint, disabled } = this.#kind.row(place, width, this.look);
    const whole = sanitizeLine(label), marked = search?.mark(whole, paint.match) ?? whole;
    const shown = search?.excerpt(marked, width - margin - stringWidth(prefix)) ?? marked;
    const style = disabled
      ? paint.disabled
      : place === this.list.place && !isBarred
      ? paint.active
      : paint.inactive;
    const after = hint ? `  ${paint.hint(sanitizeLine(hint))}` : "";
    const lead = prefix + style(shorten(shown, width + 1));
    if (!Array.isArray(cells) || cells.length === 0) return shorten(lead + after, width);
    const columns = this.#columns ??= this.#measureCells(width, width - margin);
    const text = columns.spell(cells), gap = spaces(Math.max(0, columns.lead - stringWidth(lead)));
    return shorten(lead + (text && gap + paint.hint(text)) + after, width);
  }

  /** Cells line up over all of a short list, unless a row out of view would cost the page a column. */
  #measureCells(width: number, room: number): CellColumns {
    const among = (places: readonly Place[]) =>
      new CellColumns(places.map((one) => this.#kind.row(one, width, this.look)), room);
    const onPage = among(this.#places), rows = this.#allRows, { count = Infinity } = rows;
    if (count > SHORT_LIST || !rows.at || this.#places.length === 0) return onPage;
    const overall = among(Array.from({ length: count }, (_, position) => rows.at!(position)!));
    return overall.count >= onPage.count ? overall : onPage;
  }

  #edge(place: Place, width: number): string {
    const hint = this.#kind.edgeHint?.(place);
    return hint ? `  ${shorten(sanitizeLine(valueText(hint)), Math.floor(width / 3))}` : "";
  }

  /** Draws a page as a pane has it. `top` is the row of the menu where it begins. */
  pane(width: number, size: number, top: number, scrollBar: ScrollBar): Body<Place> {
    const { list, look } = this, page = list.page(size), { places } = page;
    this.#places = places;
    const block = drawPanePage({
      width,
      count: places.length,
      cursor: places.indexOf(list.place!),
      focused: !this.#rests,
      row: (index, room) => {
        const edge = this.#edge(places[index], room), rest = room - stringWidth(edge);
        const text = this.content(places[index], rest, 0, true);
        return (edge && rest < Infinity ? fitLine(text, rest) : text) + look.paint.hint(edge);
      },
      extent: list.extentOf(page),
      scrollBar,
      top,
      marks: look.glyphs,
      barStyle: look.barStyle,
      ascii: look.ascii,
    });
    return { block, size: places.length, placeAt: (_x, y) => places[y] };
  }

  /** Draws a page of at most `size` rows, one to a line. */
  lines(width: number, size: number): Body<Place> {
    const page = this.list.page(size);
    this.#places = page.places;
    const edges = page.places.map((place) => this.#edge(place, width));
    let lines = page.places.map((place, row) => {
      const marks = `${this.scrollMark(page, row)}${this.pointer(place)} `;
      return marks + this.content(place, width, stringWidth(marks) + stringWidth(edges[row]));
    });
    if (edges.some(Boolean)) {
      const natural = largest(lines.keys(), (row) => stringWidth(lines[row] + edges[row]));
      const end = width < Infinity ? width : natural;
      lines = lines.map((line, row) =>
        edges[row]
          ? fitLine(line, Math.max(0, end - stringWidth(edges[row]))) +
            this.look.paint.hint(edges[row])
          : line
      );
    }
    return {
      block: linesBlock(lines, width),
      size: page.places.length,
      placeAt: (_x, y) => page.places[y],
    };
  }
}
