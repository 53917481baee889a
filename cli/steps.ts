// The command is one line of steps: read, filter, gather, sort, write. Each step takes a `Flow` and
// gives one. The explorer shares them, and the parts that work on rows at hand: `rowTest` of
// filter.ts, `sorting` of sort.ts, and `Columns`, which turns a typed name into a position.
import type { TableSource } from "../tables/mod.ts";
import type { Request } from "./arguments.ts";
import { Columns } from "./columns.ts";
import { filter } from "./filter.ts";
import { gather } from "./gather.ts";
import type { Warn } from "./report.ts";

/** The columns of some records. Columns are only ever added, so a position stays good. */
export interface Shape {
  readonly names: readonly string[];
  /** A record's cell, or `undefined` if it has none. */
  cellOf(record: unknown, column: number): unknown;
  nameOf(column: number): string;
  /** In JSON, the position of a path such as `user.name`. It is negative, as no name is listed for it. */
  pathColumn?(path: string, sample: Rows): number | undefined;
}

/** Rows that can be reached in any order. Those of a file that is being counted still grow. */
export interface Rows extends TableSource {
  readonly shape: Shape;
  /** Whether they are in a file, and so are too many to go through for a look. */
  readonly isLarge?: boolean;
  /** A row as `shape` reads it, which can be held after others have been read. */
  record(row: number): unknown;
}

/** Rows on their way through the steps. */
export interface Flow {
  readonly shape: Shape;
  /** Whether the rows are in memory, in a large file, or in a pipe that may never end. */
  readonly origin: "memory" | "file" | "pipe";
  /** The rows, some at a time. They can be gone through once. */
  readonly batches: AsyncIterable<Rows> | Iterable<Rows>;
  /** Rows to judge the columns by. No filter has thinned them. */
  sample(): Rows;
  /** All of the rows, where they can be reached without going through `batches`. */
  readonly whole?: Rows;
  /** How many rows there are, where `batches` has only the first. */
  readonly total?: number;
  /** The heading of each group, by its first row. */
  readonly headings?: Record<number, string>;
  /** Reads ahead in a large file of JSON Lines, until `shape` has every column. */
  learnNames?(): Promise<void>;
}

/** Work that gives the share of it that is done, now and then, and at last its result. */
export type Steps<Result> = Generator<number, Result>;

/** The steps between reading and sorting: `--where`, and then `--aggregate` or `--describe`. */
export async function filterAndGather(flow: Flow, request: Request, warn: Warn): Promise<Flow> {
  if (flow.learnNames && !new Columns(flow.shape, flow.sample, request).hasAllNamed) {
    await flow.learnNames();
  }
  return await gather(filter(flow, request, warn), request, warn);
}
