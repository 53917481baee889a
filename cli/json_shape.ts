// JSON values as rows: their keys are the columns, and a path can be one too.
import { isJsonObject, type JsonObject, keysOf, objectOf, valueAt } from "./json.ts";
import { SAMPLE_ROWS } from "./rows.ts";
import type { Rows, Shape } from "./steps.ts";

/** An object with those inside it spread out, under names such as `user.name`. */
export function flattened(object: JsonObject): JsonObject {
  const cells = new Map<string, unknown>();
  const spread = (holder: JsonObject, prefix: string) => {
    for (const key of keysOf(holder)) {
      const value = holder[key], path = prefix + key;
      if (isJsonObject(value) && keysOf(value).length > 0) spread(value, `${path}.`);
      else {
        // A real key with a dot in it keeps its name, and neither value is lost.
        const isTaken = (name: string) =>
          cells.has(name) ||
          (prefix !== "" && Object.hasOwn(object, name) && !isJsonObject(object[name]));
        let name = path;
        for (let count = 2; isTaken(name); count++) name = `${path}_${count}`;
        cells.set(name, value);
      }
    }
  };
  spread(object, "");
  return objectOf([...cells]);
}

/** The columns of the JSON values that it has admitted. */
export class JsonShape implements Shape {
  readonly names: string[] = [];
  /** Whether rows are yet to come that cannot be looked at now, so that any name may be a column. */
  isOpen = false;
  readonly #known = new Set<string>();
  readonly #paths: string[] = [];
  /** The paths that were taken on trust, and that no row has had so far. */
  readonly #awaited = new Set<string>();
  readonly #flattens: boolean;

  constructor(flattens: boolean) {
    this.#flattens = flattens;
  }

  /** The record for a value. What is no object stands under `Values`. */
  admit(value: unknown): JsonObject {
    const object = isJsonObject(value) ? value : { Values: value };
    const record = this.#flattens ? flattened(object) : object;
    for (const key of keysOf(record)) {
      if (!this.#known.has(key)) this.#known.add(key), this.names.push(key);
    }
    for (const path of this.#awaited) {
      if (valueAt(record, path) !== undefined) this.#awaited.delete(path);
    }
    return record;
  }

  cellOf(record: unknown, column: number): unknown {
    if (column < 0) return valueAt(record, this.#paths[~column]);
    const name = this.names[column];
    return record && Object.hasOwn(record, name) ? (record as JsonObject)[name] : undefined;
  }

  nameOf(column: number): string {
    return column < 0 ? this.#paths[~column] : this.names[column];
  }

  #columnFor(path: string): number {
    if (!this.#paths.includes(path)) this.#paths.push(path);
    return ~this.#paths.indexOf(path);
  }

  pathColumn(path: string, sample: Rows): number | undefined {
    const alike = new Set<string>();
    for (let row = 0; row < sample.rowCount; row++) {
      const record = sample.record(row);
      if (valueAt(record, path) !== undefined) return this.#columnFor(path);
      if (row >= SAMPLE_ROWS || !path.includes(".") || !isJsonObject(record)) continue;
      for (const name of keysOf(flattened(record))) {
        if (name.toLowerCase() === path.toLowerCase()) alike.add(name);
      }
    }
    return alike.size === 1 ? this.#columnFor([...alike][0]) : undefined;
  }

  /** The position of a column that only a later row can have. */
  awaitColumn(path: string): number {
    this.#awaited.add(path);
    return this.#columnFor(path);
  }

  /** A column that was waited for and has not come. */
  get missedColumn(): string | undefined {
    return [...this.#awaited][0];
  }
}
