// Tasks as a tree in a frame. Its cost follows the rows of the window, not the number of tasks.
import { type Block, currentTheme, linesBlock, type Space, Text } from "../core/layout.ts";
import { largest } from "../core/numbers.ts";
import { rolePainter, words } from "../core/style.ts";
import { fitLine, sanitize, sanitizeLine, shorten, spaces, stringWidth } from "../core/text.ts";
import { type Job, type JobList, type JobState, noCounts } from "./job.ts";
import { endNote, markOf, rail, railed } from "./job_lines.ts";

const BAR_WIDTH = 24, TRACK_WIDTH = 56;

/**
 * How much a frame leaves out, each level more than the last. From level 1 on, the jobs that
 * neither run nor have failed give way to a count.
 */
const ALL = 0, NO_OUTPUT = 2, ONE_COUNT = 3, SHORT_ERRORS = 4, CHOSEN = 5;

/** Each job that is wanted, at any depth, after the jobs around it. */
function* pathsTo(
  list: JobList | undefined,
  group: "running" | "failing",
  above: Job[] = [],
): Generator<Job[]> {
  for (const job of list?.[group] ?? []) {
    const path = [...above, job];
    if (group === "running" ? job.state === "running" : job.hasOwnFailure) yield path;
    yield* pathsTo(job.children, group, path);
  }
}

/** The jobs that get one of too few rows. The first failures have half, and more if few jobs run. */
function choose(roots: JobList, rows: number): Set<Job> {
  const chosen = new Set<Job>();
  const take = (group: "running" | "failing", limit: number, most = Infinity) => {
    for (const path of pathsTo(roots, group)) {
      const missing = path.filter((job) => !chosen.has(job));
      if (chosen.size + missing.length > limit || most-- === 0) return;
      for (const job of missing) chosen.add(job);
    }
  };
  take("failing", rows, 1);
  take("failing", rows / 2);
  take("running", rows);
  take("failing", rows);
  return chosen;
}

/** Draws jobs at one level of detail, and gives up once they do not fit. */
class JobTree {
  /** Each is drawn only if this level is the one that fits. */
  readonly lines: (() => string)[] = [];
  readonly #hidden = noCounts();
  readonly #chosen: Job[] | undefined;
  #shownFailures = 0;

  constructor(
    roots: JobList,
    readonly width: number,
    readonly height: number,
    readonly level: number,
    readonly spinner: string,
  ) {
    if (level === CHOSEN) this.#chosen = [...choose(roots, height - 1)];
    this.#addAll(roots, 0, false);
    if (level < ONE_COUNT) return;
    this.#addCount({ ...this.#hidden, failed: roots.failures - this.#shownFailures }, 0);
  }

  get fits(): boolean {
    return this.lines.length <= this.height;
  }

  #addCount(counts: Record<JobState, number>, indent: number): void {
    const told = Object.entries(counts).filter(([, count]) => count > 0) as [JobState, number][];
    if (told.length === 0) return;
    this.lines.push(() => {
      const hint = rolePainter("hint");
      const parts = told.map(([state, count]) =>
        rolePainter(state === "failed" ? "error" : "hint")(words().taskCount(count, state))
      );
      return `${spaces(indent)}${hint(currentTheme().glyphs.ellipsis)} ${parts.join(hint(", "))}`;
    });
  }

  /** The jobs of a list that get a line. Of far too many, only enough to overflow. */
  #shownOf(list: JobList, isCollapsed: boolean): Job[] {
    if (this.#chosen) return list.inOrder(this.#chosen.filter((job) => job.list === list));
    const shown = new Set<Job>();
    for (const jobs of this.level === ALL && !isCollapsed ? [list] : [list.running, list.failing]) {
      for (const job of jobs) if (shown.add(job).size > this.height) break;
    }
    return list.inOrder(shown);
  }

  #addAll(list: JobList, indent: number, isCollapsed: boolean): void {
    const jobs = this.#shownOf(list, isCollapsed);
    const hidden = this.level >= ONE_COUNT ? this.#hidden : noCounts();
    let titleWidth: number | undefined;
    // Bars line up behind the titles of their siblings.
    const widest = () =>
      titleWidth ??= largest(
        jobs.filter(({ bar }) => bar),
        ({ title }) => stringWidth(sanitizeLine(title)),
      );
    for (const job of jobs) if (this.fits) this.#add(job, indent, widest);
    for (const state of Object.keys(hidden) as JobState[]) {
      if (isCollapsed && state !== "running") continue;
      hidden[state] += list.counts[state] - jobs.filter((job) => job.state === state).length;
    }
    if (hidden !== this.#hidden) this.#addCount(hidden, indent);
  }

  #headline(job: Job, room: number, widest: () => number): string {
    const { state, bar, keepsBar, attempt, ownError } = job,
      hint = rolePainter("hint"),
      lead = `${markOf(state, this.spinner)} `;
    const title = sanitizeLine(job.title);
    const note = [
      !job.isOpen && hint(endNote(job)),
      attempt > 1 && hint(words().attempt(attempt)),
      this.level >= SHORT_ERRORS && ownError && rolePainter("error")(sanitizeLine(ownError)),
    ].map((part) => part ? `  ${part}` : "").join("");
    if (!bar) {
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
    const { width, level, lines } = this, { state, children, output, ownError } = job;
    const room = width - indent - 2, inner = spaces(indent + 2);
    const addBelow = (texts: readonly string[]) => {
      for (const text of texts) lines.push(() => inner + text);
    };
    lines.push(() => spaces(indent) + this.#headline(job, width - indent, widest));
    if (job.hasOwnFailure) this.#shownFailures++;
    // What has succeeded collapses, but for what still runs in it or has failed.
    if (children) this.#addAll(children, indent + 2, state !== "running" && state !== "failed");
    if (output && level < NO_OUTPUT && state === "running") {
      addBelow(output.last(job.tail).map((line) => rail() + rolePainter("hint")(line)));
    } else if (output && level < NO_OUTPUT) {
      addBelow(railed(output.all().slice(0, this.height), room));
    }
    if (ownError && level < SHORT_ERRORS) {
      const { lines } = new Text(sanitize(ownError)).render({ width: Math.max(1, room) });
      addBelow(lines.map(rolePainter("error")));
    }
  }
}

/** The jobs in a space. Where they are too many, the rest give way to a count. */
export function drawJobs(
  roots: JobList,
  { width, height = Infinity }: Space,
  spinner: string,
): Block {
  for (let level = ALL;; level++) {
    const tree = new JobTree(roots, width, height, level, spinner);
    if (!tree.fits && level < CHOSEN) continue;
    return linesBlock(tree.lines.slice(0, height).map((line) => line()), width);
  }
}
