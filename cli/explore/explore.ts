// A full-screen browser: a table or a tree, beside the chosen record.
import type { Content } from "../../core/mod.ts";
import type { RunOptions } from "../../terminal/mod.ts";
import { tree } from "../../trees/mod.ts";
import { app, columns, container, label, pager, rows, treeView } from "../../widgets/mod.ts";
import type { Request } from "../arguments.ts";
import { Columns } from "../columns.ts";
import { type Input, openInput, textOf } from "../input.ts";
import { formatJson, isJsonObject } from "../json.ts";
import { isProse, read } from "../read.ts";
import { complain, problemText, type Warn, writeOut } from "../report.ts";
import { hold, sampleOf } from "../rows.ts";
import { filterAndGather, type Rows } from "../steps.ts";
import { RowsBrowser } from "./rows_browser.ts";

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
  readonly ui = app<string | Error>(label(" Reading"), { mouse: true, keymap: { quit: "q" } });
  readonly warnings: string[] = [];
  readonly #request: Request;
  readonly #title: string;
  readonly #detail = pager("", { title: "Record" });
  readonly #footer = label("", { style: { dim: true }, overflow: "truncate" });
  #browser: RowsBrowser | undefined;
  #counted = 0;
  #detailed = -2;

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
    const { row, index } = this.#browser!;
    if (index === this.#detailed) return;
    this.#detailed = index;
    if (!row) return this.#detail.setText("");
    this.#showDetail(row, `Row ${index + 1}`);
  }

  #browseRows(data: Rows): RowsBrowser {
    const keys = "↑↓ move  ←→ column  s sort  / search  Enter print  ? help  q quit";
    const browser = this.#browser = new RowsBrowser(data, this.#request, {
      changed: (work) => {
        const counting = this.#counted < 1 ? `Counting ${Math.floor(100 * this.#counted)}%  ` : "";
        this.#footer.text = ` ${counting}${work ? `${work}  Esc stop` : keys}`;
        this.#showRow();
      },
      failed: (error) => void this.ui.alert(problemText(error)),
    });
    const { view } = browser;
    view.on("change", () => this.#showRow());
    view.on("submit", () => this.ui.exit(formatJson(browser.row)));
    view.bind({
      keys: "escape",
      description: "Stop sorting",
      when: () => browser.isBusy && view.filter === undefined,
      run: () => browser.stop(),
    });
    this.#show(view, keys);
    const [first] = new Columns(data.shape, () => sampleOf(data), this.#request).named("sort");
    if (first) view.sort = { key: data.shape.nameOf(first.column), descending: first.descending };
    return browser;
  }

  /** Loads the input, and shows as much of it as there is at each moment. */
  async open(input: Input): Promise<void> {
    const request = this.#request;
    if (isProse(input, request)) {
      const { markdown } = await import("../../markdown/mod.ts");
      return this.ui.setContent(
        pager(markdown(await textOf(input, request)), { title: this.#title }),
      );
    }
    const progress = (rows: Rows, share: number) => {
      this.#counted = share;
      (this.#browser ?? this.#browseRows(rows)).refresh(share === 1);
    };
    const warn: Warn = (message, about) => this.warnings.push(problemText(message, about));
    const isAsItStands = request.where.length === 0 && !request.aggregate && !request.describe;
    const data = await read(input, request, {
      warn,
      progress: isAsItStands ? progress : undefined,
    });
    if ("value" in data) this.#browseValue(data.value);
    else {
      const flow = await filterAndGather(data, request, warn);
      progress(flow.whole ?? (await hold(flow)).rows, 1);
    }
    if (this.warnings.length > 0) {
      await this.ui.alert(this.warnings.join("\n\n"), {
        title: "Check these guesses",
      });
    }
  }
}

/** Does what a command line with `explore` asks for. */
export async function explore(request: Request, options?: RunOptions): Promise<void> {
  const input = await openInput(request), explorer = new Explorer(request), { ui } = explorer;
  // A pipe must be read to its end before the keys come from the terminal.
  if (input.stream && !input.isLargeFile) {
    [input.head, input.stream] = [await new Response(input.stream).bytes(), undefined];
  }
  const running = ui.run(options);
  explorer.open(input).catch((error) => ui.exit(error));
  const outcome = await running;
  for (const message of explorer.warnings) complain(request.name, message);
  if (outcome instanceof Error) throw outcome;
  if (outcome !== undefined) writeOut(`${outcome}\n`);
}
