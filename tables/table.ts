import { checkOptions, isObject } from "../core/check.ts";
import { oncePerPass } from "../core/nesting.ts";
import type { Block, Measure, Printable, Space } from "../core/renderable.ts";
import { View } from "../core/view.ts";
import { TableModel } from "./model.ts";
import { TABLE_RULES } from "./option_rules.ts";
import type { RowOf, TableOptions } from "./options.ts";
import { recognize } from "./recognize.ts";
import { checkColumnNames, selectRows } from "./select.ts";
import type { Source } from "./source.ts";
import { drawText, measureText, type Subject } from "./text/draw.ts";
import { Fitter } from "./text/fit.ts";

/** A table. It reads its data each time it is drawn, and only the cells that it shows. */
export interface Table extends Printable {}

class TableView extends View implements Table {
  readonly #open: () => Source;
  readonly #options: TableOptions;

  constructor(data: unknown, options: TableOptions) {
    super();
    this.#open = recognize(data, options);
    this.#options = options;
    // A wrong column name fails here, at the caller's line, unless that would start an iterator.
    const isIterator = isObject(data) && typeof data.next === "function";
    if (options.columns && !isIterator) checkColumnNames(this.#open(), options);
  }

  #model(source: Source, rowLimit: number): TableModel {
    return new TableModel(source, this.#options, selectRows(source, this.#options, rowLimit));
  }

  #subject(): Subject {
    const source = oncePerPass(this, "source", this.#open);
    return {
      options: this.#options,
      rowCount: this.#options.filterRows ? undefined : source.rows.count,
      fitter: (limit) => oncePerPass(source, limit, () => new Fitter(this.#model(source, limit))),
    };
  }

  protected widths(height: number | undefined): Measure {
    return measureText(this.#subject(), height);
  }

  protected draw(space: Space): Block {
    return drawText(this.#subject(), space);
  }
}

/**
 * Makes a table of objects, a matrix, a list, columns, a Map, any iterable, a `TableSource` or an
 * Apache Arrow table.
 *
 * @param data The data.
 * @param options Columns, sections, formatting and looks.
 * @returns A renderable.
 */
export function table<Data>(data: Data, options: TableOptions<RowOf<Data>> = {}): Table {
  checkOptions(options, TABLE_RULES);
  return new TableView(data, options as TableOptions);
}
