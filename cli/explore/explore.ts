// A full-screen browser: a table or a tree, beside the chosen record.
import type { Content } from "../../core/mod.ts";
import type { RunOptions } from "../../terminal/mod.ts";
import { tree } from "../../trees/mod.ts";
import { app, columns, container, label, pager, rows, treeView } from "../../widgets/mod.ts";
import type { Request } from "../arguments.ts";
import { type Input, openInput, textOf } from "../input.ts";
import { formatJson, isJsonObject } from "../json.ts";
import { isProse, read } from "../read.ts";
import { complain, harmless, problemText, type Warn, writeOut } from "../report.ts";
import { objectAt } from "../rows.ts";
import { filterAndGather, type Flow, type Rows } from "../steps.ts";
import { bindColumnKeys } from "./column_keys.ts";
import { LiveRows, MOST_BYTES, MOST_ROWS } from "./live_rows.ts";
import { RowsBrowser } from "./rows_browser.ts";
import { FileChanged, followed } from "./tail.ts";
import { Work } from "./turns.ts";

const ROW_KEYS = "? help  q quit  s sort  / search  f filter  c commonest  Enter print";
/** An input that never ends could have no end of warnings. */
const MOST_WARNINGS = 20;
const DETAIL_DEPTH = 5, DETAIL_CHILDREN = 50, DETAIL_VALUES = 3000;

const isBranch = (value: unknown) => Array.isArray(value) || isJsonObject(value);

/** The record is drawn anew at each move, so it stops at the level that would make it too long. */
function detailDepth(value: unknown): number {
  let level = [value], count = 0;
  for (let depth = 0; depth < DETAIL_DEPTH; depth++) {
    level = level.flatMap((one) =>
      (Array.isArray(one) ? one : isJsonObject(one) ? Object.values(one) : []).slice(
        0,
        DETAIL_CHILDREN,
      )
    );
    if ((count += level.length) > DETAIL_VALUES) return depth;
  }
  return DETAIL_DEPTH;
}

class Explorer {
  readonly #waiting = label(" Reading");
  readonly ui = app<string | Error>(this.#waiting, { mouse: true, keymap: { quit: "q" } });
  readonly warnings: string[] = [];
  /** What ended the reading after some rows had come. */
  stoppedBy: unknown;
  readonly #request: Request;
  readonly #title: string;
  readonly #detail = pager("", { title: "Record" });
  readonly #footer = label("", { style: { dim: true }, overflow: "truncate" });
  #browser: RowsBrowser | undefined;
  readonly #reading = new Work(() => {
    if (!this.#browser) this.#waiting.text = ` ${this.#reading.label.replace(/ 0%$/, "")}`;
  });
  readonly #closing = new AbortController();
  /** How the reading stands, until it has ended. */
  #state = "";
  /** The latest thing that happened to a followed file. */
  #news = "";
  #detailed = -2;
  /** Whether a warning is shown as it comes, as there is no end to wait for. */
  #warnsAtOnce = false;

  constructor(request: Request) {
    this.#request = request;
    this.#title = request.name.replace(/.*[\\/]/, "");
  }

  #show(browser: Content, keys: string): void {
    this.#footer.text = ` ${keys}`;
    this.ui.setContent(rows([
      columns([container(browser, { title: this.#title }), { size: "36%", content: this.#detail }]),
      this.#footer,
    ]));
  }

  #showDetail(value: unknown, title: string): void {
    this.#detail.setText(
      tree(value, { title, maxDepth: detailDepth(value), maxChildren: DETAIL_CHILDREN }),
    );
  }

  #browseValue(value: unknown): void {
    const view = treeView(value, { title: this.#title });
    const showEntry = (value: unknown) => {
      const key = String(view.path.at(-1) ?? this.#title);
      this.#showDetail(isBranch(value) ? value : { [key]: value }, key);
    };
    view.on("change", showEntry);
    view.on("submit", (value) => this.ui.exit(formatJson(value)));
    showEntry(value);
    this.#show(view, "↑↓ move  ←→ fold  / search  y copy  Enter print  Tab pane  ? help  q quit");
  }

  #showRow(): void {
    const browser = this.#browser!, { index, rows } = browser;
    const number = index < 0 ? 0 : index + 1 + (rows instanceof LiveRows ? rows.dropped : 0);
    if (number === this.#detailed) return;
    this.#detailed = number;
    if (index < 0) return this.#detail.setText("");
    // Reading a line of JSON may add columns.
    rows.cell(index, 0);
    // Only so many cells are drawn, so no more are read.
    const { columns } = browser, drawn: number[] = [];
    let passed = 0;
    for (; passed < columns.length && drawn.length < DETAIL_CHILDREN; passed++) {
      if (rows.cell(index, columns[passed]) !== undefined) drawn.push(columns[passed]);
    }
    const rest = passed < columns.length ? `, to column ${passed} of ${columns.length}` : "";
    this.#showDetail(objectAt(rows, index, drawn), `Row ${number}${rest}`);
  }

  #showState(): void {
    const { rows, filters, hidden, work } = this.#browser!;
    const dropped = rows instanceof LiveRows ? rows.dropped : 0;
    const parts = [
      this.#state,
      this.#news,
      work && `${work}  Esc stop`,
      dropped > 0 && `${dropped.toLocaleString("en")} dropped`,
      ...Array.from(filters, ([column, { condition }]) => rows.shape.nameOf(column) + condition),
      hidden.length > 0 && `${hidden.length} hidden`,
      !work && ROW_KEYS,
    ];
    this.#footer.text = ` ${harmless(parts.filter(Boolean).join("  ")).replace(/\s/g, " ")}`;
    this.#showRow();
  }

  #browseRows(data: Rows): RowsBrowser {
    // `--describe` has used up `--columns`.
    const request = { ...this.#request, ...this.#request.describe && { columns: undefined } };
    const failed = (error: unknown) => void this.ui.alert(problemText(error));
    const browser = new RowsBrowser(data, request, {
      changed: () => this.#browser === browser && this.#showState(),
      failed,
    });
    [this.#browser, this.#detailed] = [browser, -2];
    const { view } = browser;
    view.on("change", () => this.#showRow());
    view.on("submit", () => this.ui.exit(formatJson(browser.row)));
    view.bind({
      keys: "escape",
      description: "Stop the work",
      when: () => browser.work !== undefined && view.filter === undefined,
      run: () => browser.stop(),
    });
    bindColumnKeys(browser, this.ui, request, { warn: this.#warn, failed });
    this.#show(view, ROW_KEYS);
    const [first] = browser.judge().named("sort");
    if (first) view.sort = { key: data.shape.nameOf(first.column), descending: first.descending };
    return browser;
  }

  readonly #warn: Warn = (message, about) => {
    const text = problemText(message, about);
    if (this.warnings.includes(text) || this.warnings.length === MOST_WARNINGS) return;
    this.warnings.push(text);
    if (this.#warnsAtOnce) this.ui.toast(text, { kind: "warn", duration: 8000 });
  };

  /** Shows rows as they come, until there are no more. */
  async #browseArriving(flow: Flow): Promise<void> {
    const { follows, maxRows = MOST_ROWS } = this.#request;
    const limit = follows ? { rows: maxRows, bytes: MOST_BYTES } : undefined;
    const rows = new LiveRows(flow.shape, limit);
    this.#state = follows ? "Following" : "Reading";
    try {
      for await (const batch of flow.batches) {
        const dropped = rows.add(batch);
        if (this.#browser) this.#browser.refresh({ dropped });
        else this.#browseRows(rows).refresh();
        if (flow.origin === "pipe") this.#warnAtOnce();
      }
      this.#state = "";
    } catch (error) {
      if (error instanceof FileChanged || !this.#browser || rows.rowCount === 0) throw error;
      // The rows so far are good, so they stay.
      this.#state = "Incomplete";
      this.stoppedBy = error;
      void this.ui.alert(problemText(error), { title: "The reading has stopped" });
    }
    (this.#browser ?? this.#browseRows(rows)).refresh();
  }

  #warnAtOnce(): void {
    if (this.#warnsAtOnce) return;
    this.#warnsAtOnce = true;
    for (const text of this.warnings.splice(0)) this.#warn(text);
  }

  /** Loads the input, and shows as much of it as there is at each moment. */
  async open(input: Input): Promise<void> {
    const request = this.#request, warn = this.#warn;
    if (request.follows && input.stream && (input.kind === "json" || input.kind === "markdown")) {
      throw new Error("--follow is for CSV and JSON Lines, and this is one document");
    }
    if (isProse(input, request)) {
      const { markdown } = await import("../../markdown/mod.ts");
      return this.ui.setContent(
        pager(markdown(await textOf(input, request)), { title: this.#title }),
      );
    }
    const progress = (rows: Rows, share: number) => {
      this.#state = share < 1 ? `Counting ${Math.floor(100 * share)}%` : "";
      (this.#browser ?? this.#browseRows(rows)).refresh({ isCounting: share < 1 });
    };
    const isAsItStands = request.where.length === 0 && !request.aggregate && !request.describe;
    const data = await read(input, request, {
      warn,
      progress: isAsItStands ? progress : undefined,
    });
    if ("value" in data) this.#browseValue(data.value);
    else {
      const flow = await filterAndGather(this.#reading.paced("Reading", data), request, warn);
      if (flow.whole && !request.follows) progress(flow.whole, 1);
      else await this.#browseArriving(flow);
    }
    if (this.warnings.length > 0 && !this.#warnsAtOnce) {
      this.#warnsAtOnce = true;
      await this.ui.alert(this.warnings.join("\n\n"), { title: "Check these guesses" });
    }
    this.#warnsAtOnce = true;
  }

  /** Shows a file as it grows, and from its start whenever it has become another. */
  async follow(): Promise<void> {
    const request = this.#request;
    for (;;) {
      this.#waiting.text = ` ${this.#news && `${this.#news}. `}Waiting for rows  q quit`;
      try {
        await this.open(await openInput(request, followed(request.file, this.#closing.signal)));
      } catch (error) {
        if (!(error instanceof FileChanged)) throw error;
        this.#news = error.message;
        this.#browser?.close();
        this.#browser = undefined;
        this.ui.setContent(this.#waiting);
        this.ui.toast(`${error.message}, and is read from its start`, { kind: "warn" });
        continue;
      }
      return;
    }
  }

  /** Ends the work behind the screen. */
  close(): void {
    this.#closing.abort();
    this.#reading.giveUp();
    this.#browser?.close();
  }
}

/** Does what a command line with `explore` asks for. */
export async function explore(request: Request, options?: RunOptions): Promise<void> {
  const { follows, file } = request;
  const followsFile = follows && file !== "-" && (await Deno.stat(file)).isFile;
  // The screen waits for a pipe's first line, as the program before it may be asking for a password.
  const input = followsFile ? undefined : await openInput(request);
  const explorer = new Explorer(request), { ui } = explorer, running = ui.run(options);
  (input ? explorer.open(input) : explorer.follow()).catch((error) => ui.exit(error));
  const outcome = await running.finally(() => explorer.close());
  for (const message of explorer.warnings) complain(request.name, message);
  if (outcome instanceof Error) throw outcome;
  if (outcome !== undefined) writeOut(`${outcome}\n`);
  if (explorer.stoppedBy) throw explorer.stoppedBy;
}
