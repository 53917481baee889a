// Tasks as lines: a tree in a frame, or one line at a time in a log.
import { type Block, currentTheme, linesBlock, type Space, Text } from "../core/layout.ts";
import { countOf, largest } from "../core/numbers.ts";
import { inCharset, rolePainter } from "../core/style.ts";
import { fitLine, sanitize, sanitizeLine, shorten, spaces, stringWidth } from "../core/text.ts";
import type { Job } from "./job.ts";
import { KEPT_LINES } from "./output.ts";

const BAR_WIDTH = 24, TRACK_WIDTH = 56;

/** `2.1s`, `45s` or `3m 07s`. */
function duration(milliseconds: number): string {
  const seconds = Math.round(milliseconds / 1000), minutes = Math.floor(seconds / 60);
  if (milliseconds < 9950) return `${(milliseconds / 1000).toFixed(1)}s`;
  const two = (part: number) => String(part % 60).padStart(2, "0");
  return minutes === 0
    ? `${seconds}s`
    : minutes < 60
    ? `${minutes}m ${two(seconds)}s`
    : `${Math.floor(minutes / 60)}h ${two(minutes)}m`;
}

function markOf({ state }: Job, running: string): string {
  const { success, error, restingCursor } = currentTheme().glyphs;
  if (state === "running") return rolePainter("accent")(running);
  if (state === "done" || state === "failed") {
    return state === "done" ? rolePainter("success")(success) : rolePainter("error")(error);
  }
  return rolePainter("hint")(state === "waiting" ? restingCursor : "-");
}

/** What follows the title of a job that has ended. */
function endNote({ state, reason, started, ended }: Job): string {
  if (state === "skipped") return reason ? `skipped: ${sanitizeLine(reason)}` : "skipped";
  return state === "cancelled" ? "cancelled" : duration(ended - started);
}

/** What a failed job shows below itself: what it wrote, and why it failed. */
function failureLines(job: Job, width: number, withOutput: boolean, withError = true): string[] {
  const { output, ownError } = job, hint = rolePainter("hint"), rail = hint(inCharset("│ ", "| "));
  const dropped = output.dropped > 0
    ? [hint(`${currentTheme().glyphs.ellipsis} ${countOf(output.dropped, "earlier line")}`)]
    : [];
  const wrapped = (lines: string[], room: number) =>
    lines.flatMap((line) => new Text(line).render({ width: Math.max(1, room) }).lines);
  return [
    ...withOutput
      ? wrapped([...dropped, ...output.last(KEPT_LINES)], width - 2).map((line) => rail + line)
      : [],
    ...ownError && withError ? wrapped([sanitize(ownError)], width).map(rolePainter("error")) : [],
  ];
}

/** How much a frame leaves out, each level more than the last. */
const ALL = 0, COUNTS = 1, NO_OUTPUT = 2, ONE_COUNT = 3, NO_ERRORS = 4, ONLY_RUNNING = 5;

/** Whether a job, or something in it, has to stay when the window is short. */
const stays = (job: Job): boolean =>
  job.state === "running" || job.state === "failed" || job.children.some(stays);

const runs = (job: Job): boolean => job.state === "running" || job.children.some(runs);

/** Draws jobs at one level of detail. */
class JobTree {
  /** Each is drawn only if this level is the one that fits. */
  readonly lines: (() => string)[] = [];
  readonly #hidden: Job[] = [];

  constructor(
    roots: readonly Job[],
    readonly width: number,
    readonly level: number,
    readonly spinner: string,
  ) {
    this.#addAll(roots, 0);
    this.#addCount(this.#hidden, 0);
  }

  #addCount(jobs: readonly Job[], indent: number): void {
    if (jobs.length === 0) return;
    const counts = Array.from(
      Map.groupBy(jobs, ({ state }) => state),
      ([state, { length }]) => `${length} ${state}`,
    );
    this.lines.push(() =>
      spaces(indent) + rolePainter("hint")(`${currentTheme().glyphs.ellipsis} ${counts.join(", ")}`)
    );
  }

  #addAll(jobs: readonly Job[], indent: number): void {
    const hidden = this.level >= ONE_COUNT ? this.#hidden : [];
    let titleWidth: number | undefined;
    // Bars line up behind the titles of their siblings.
    const widest = () =>
      titleWidth ??= largest(
        jobs.filter(({ bar }) => bar),
        ({ title }) => stringWidth(sanitizeLine(title)),
      );
    for (const job of jobs) {
      if (this.level >= COUNTS && !(this.level < ONLY_RUNNING ? stays : runs)(job)) {
        hidden.push(job);
      } else this.#add(job, indent, widest);
    }
    if (hidden !== this.#hidden) this.#addCount(hidden, indent);
  }

  #headline(job: Job, room: number, widest: () => number): string {
    const { state, bar, keepsBar } = job,
      hint = rolePainter("hint"),
      lead = `${markOf(job, this.spinner)} `;
    const title = sanitizeLine(job.title), note = job.isOpen ? "" : `  ${hint(endNote(job))}`;
    if (!bar || (state !== "running" && !keepsBar)) {
      const shown = shorten(
        title,
        Math.max(0, room - stringWidth(lead) - Math.min(stringWidth(note), room >> 1)),
      );
      return lead + (state === "waiting" || state === "cancelled" ? hint(shown) : shown) + note;
    }
    const head = title && `${fitLine(title, Math.min(widest(), Math.max(0, room >> 1)))}  `;
    const width = Math.min(
      keepsBar ? TRACK_WIDTH : BAR_WIDTH,
      Math.max(0, room - stringWidth(lead + head + note)),
    );
    return lead + head + bar.render({ width }).lines[0].trimEnd() + note;
  }

  #add(job: Job, indent: number, widest: () => number): void {
    const { width, level, lines } = this, { state, children } = job, inner = spaces(indent + 2);
    lines.push(() => spaces(indent) + this.#headline(job, width - indent, widest));
    // What has succeeded collapses, but for what still runs in it or has failed.
    this.#addAll(
      state === "running" || state === "failed" ? children : children.filter(stays),
      indent + 2,
    );
    if (state === "failed" && level < NO_ERRORS) {
      for (const line of failureLines(job, width - indent - 2, level < NO_OUTPUT)) {
        lines.push(() => inner + line);
      }
    } else if (state === "running" && level < NO_OUTPUT) {
      for (const line of job.output.last(job.tail)) {
        lines.push(() => inner + rolePainter("hint")(inCharset("│ ", "| ") + line));
      }
    }
  }
}

/** The jobs in a space. Where they are too many, those that have ended or are waiting give way. */
export function drawJobs(
  roots: readonly Job[],
  { width, height = Infinity }: Space,
  spinner: string,
): Block {
  const last = roots.some(runs) ? ONLY_RUNNING : ONE_COUNT;
  for (let level = ALL;; level++) {
    const { lines } = new JobTree(roots, width, level, spinner);
    if (lines.length > height && level < last) continue;
    const block = linesBlock(lines.slice(0, height).map((line) => line()), width);
    return { ...block, hiddenLines: lines.length - block.lines.length };
  }
}

/** The line of a log for a job that has begun, got further or ended, with the titles of its parents. */
export function logLines(job: Job): string {
  const titles = [];
  for (let at: Job | undefined = job; at; at = at.parent) titles.unshift(sanitizeLine(at.title));
  const { bar, keepsBar, ownError } = job,
    error = ownError && rolePainter("error")(sanitizeLine(ownError));
  const count = bar && keepsBar &&
    (bar.total < Infinity ? `${bar.value}/${bar.total}` : `${bar.value}`);
  const parts = [
    titles.join(inCharset(" › ", " > ")),
    count,
    !job.isOpen && rolePainter("hint")(endNote(job)),
    error,
  ];
  const output = job.state === "failed" ? failureLines(job, Infinity, true, false) : [];
  return [
    `${markOf(job, currentTheme().glyphs.cursor)} ${parts.filter(Boolean).join("  ")}`,
    ...output.map((line) => `  ${line}`),
  ].join("\n");
}
