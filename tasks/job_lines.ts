// The words and marks of a task, and the lines that are printed of it for good.
import { currentTheme, linesBlock, type Renderable, Text } from "../core/layout.ts";
import { inCharset, rolePainter, words } from "../core/style.ts";
import { sanitizeLine } from "../core/text.ts";
import { errorText } from "../core/values.ts";
import type { Job, JobState } from "./job.ts";

/** The mark before a title. */
export function markOf(state: JobState, running: string): string {
  const { success, error, restingCursor } = currentTheme().glyphs;
  if (state === "running") return rolePainter("accent")(running);
  if (state === "done" || state === "failed") {
    return state === "done" ? rolePainter("success")(success) : rolePainter("error")(error);
  }
  return rolePainter("hint")(state === "waiting" ? restingCursor : "-");
}

/** What follows the title of a job that has ended. */
export function endNote(
  { state, reason, started, ended }: Pick<Job, "state" | "reason" | "started" | "ended">,
): string {
  if (state === "skipped") return words().skipped(reason ? sanitizeLine(reason) : undefined);
  return state === "cancelled" ? words().cancelled : words().duration(ended - started);
}

/** What stands before a line of output. */
export const rail = (): string => rolePainter("hint")(inCharset("│ ", "| "));

/** Lines of output, wrapped behind a rail. A number stands for so many that were left out. */
export function railed(lines: readonly (string | number)[], width: number): string[] {
  const lead = rail(), space = { width: Math.max(1, width - 2) };
  const gap = (omitted: number) =>
    rolePainter("hint")(`${currentTheme().glyphs.ellipsis} ${words().linesOmitted(omitted)}`);
  return lines.flatMap((line) =>
    new Text(typeof line === "number" ? gap(line) : line).render(space).lines
      .map((row) => lead + row)
  );
}

function titlesOf(job: Job): string[] {
  return [...job.parent ? titlesOf(job.parent) : [], sanitizeLine(job.title)];
}

const joined = (titles: string[]) => titles.join(inCharset(" › ", " > "));

// Each of these notes the job as it stands. Its text is made when it is printed, under the theme.

/** The line for a job that has begun, got further or ended, with the titles of its parents. */
export function stateLine(job: Job): () => string {
  const { state, reason, started, ended, isOpen, attempt, bar, keepsBar, ownError } = job;
  const titles = titlesOf(job);
  const count = bar && keepsBar &&
    (bar.total < Infinity ? `${bar.value}/${bar.total}` : `${bar.value}`);
  return () =>
    `${markOf(state, currentTheme().glyphs.cursor)} ` + [
      joined(titles),
      count,
      !isOpen && rolePainter("hint")(endNote({ state, reason, started, ended })),
      attempt > 1 && rolePainter("hint")(words().attempt(attempt)),
      ownError && rolePainter("error")(sanitizeLine(ownError)),
    ].filter(Boolean).join("  ");
}

/** The line for an attempt that has failed, and that another will follow. */
export function retryLine(job: Job, error: unknown): () => string {
  const titles = titlesOf(job), { attempt } = job;
  return () =>
    `${rolePainter("warning")(currentTheme().glyphs.warning)} ` + [
      joined(titles),
      rolePainter("hint")(words().attempt(attempt)),
      rolePainter("error")(sanitizeLine(errorText(error))),
    ].join("  ");
}

/** A job's title alone. */
export function titleLine(job: Job): () => string {
  const titles = titlesOf(job);
  return () => joined(titles);
}

/** Lines after the job's title. The outermost title would be the same on all, so a child omits it. */
export function streamedLines(job: Job, lines: readonly string[]): () => string {
  const titles = titlesOf(job).slice(job.parent ? 1 : 0);
  return () => {
    const lead = `${joined(titles)} ${rail()}`;
    return lines.map((line) => lead + line).join("\n");
  };
}

/** A heading with lines of output below it. */
export function outputBlock(heading: string, lines: readonly (string | number)[]): Renderable {
  return {
    measure: () => ({ min: 0, max: Infinity }),
    render({ width }) {
      const body = railed(lines, width - 2).map((line) => `  ${line}`);
      return linesBlock([...new Text(heading).render({ width }).lines, ...body], width);
    },
  };
}
