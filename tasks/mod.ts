/**
 * Tasks with spinners, children, output and progress; a bar around any loop; and log messages. All
 * draw on stderr, and write plain lines in a pipe or in CI.
 *
 * ```ts
 * import { equal } from "node:assert/strict";
 * import { task } from "@mullion/term/tasks";
 *
 * const total = await task("Count", async (t) => {
 *   const parts = await Promise.all([1, 2].map((n) => t.task(`Part ${n}`, () => n)));
 *   return parts[0] + parts[1];
 * });
 * equal(total, 3);
 * ```
 *
 * @module
 */
export { type Log, log, type LogOptions } from "./log.ts";
export { type SubtaskOptions, type Task, task, type TaskOptions } from "./task.ts";
export { track, type TrackOptions } from "./track.ts";
