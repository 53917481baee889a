// The methods of `ask`: they check their arguments, and hand a question to whoever settles it.
import {
  ANYTHING,
  arrayOf,
  BOOLEAN,
  check,
  checkOptions,
  either,
  FUNCTION,
  INDEX,
  isAsyncIterable,
  isIterable,
  LIMIT,
  numberRule,
  OBJECT,
  oneOf,
  type Rule,
  type Rules,
  STRING,
  typed,
  withDefaults,
} from "../core/check.ts";
import { CONTENT, type Renderable } from "../core/layout.ts";
import { GUIDES, THEME } from "../core/style.ts";
import { menuRules } from "../menus/internal.ts";
import { interruptProgram, RUN_RULES, type RunOptions } from "../terminal/internal.ts";
import type { TreeNode } from "../trees/internal.ts";
import { SCHEMA, TEXT_FIELD_RULES } from "../widgets/fields/internal.ts";
import { isPlain, settle } from "./asking.ts";
import { multiSelectKind, selectKind } from "./choice_kinds.ts";
import { customKind } from "./custom_kind.ts";
import { keyKind } from "./key_kind.ts";
import type { LateKind, Posed, QuestionKind } from "./kind.ts";
import { introOf, leave, noteOf, outroOf } from "./look.ts";
import type {
  Ask,
  AskCustomOptions,
  AskDateOptions,
  AskEditorOptions,
  AskMultiSelectOptions,
  AskNoteOptions,
  AskNumberOptions,
  AskOptions,
  AskPasswordOptions,
  AskPathOptions,
  AskSearchOptions,
  AskTextOptions,
  AskToggleOptions,
  AskTreeOptions,
  SearchSource,
  WizardOptions,
} from "./options.ts";
import { searchKind } from "./search/search_kind.ts";
import { toggleKind } from "./toggle_kind.ts";
import { treeKind } from "./tree_kind.ts";
import { confirmKind, numberKind, textKind } from "./typed_kinds.ts";
import { inTurn } from "./turns.ts";

/** What settles the questions of an `ask`, and prints its notes. */
export interface Asker {
  /** Options that each question has unless it says otherwise. */
  readonly defaults: WizardOptions;
  ask<Value>(question: Posed<Value>): Promise<Value | undefined>;
  print(content: Renderable, options: WizardOptions): void;
}

/** The rules of {@link WizardOptions}. */
export const WIZARD_RULES: Rules<WizardOptions> = {
  ...RUN_RULES,
  defaults: BOOLEAN,
  plain: BOOLEAN,
};

const NUMBER = numberRule("a number", () => true);
const COMMON: Rules<AskOptions> = {
  ...WIZARD_RULES,
  value: ANYTHING,
  hint: either(STRING, FUNCTION),
  validate: either(FUNCTION, SCHEMA),
  answer: ANYTHING,
};
const LISTS = { ...COMMON, pageSize: menuRules().pageSize };
const NOTES = { terminal: RUN_RULES.terminal, theme: THEME };
const SOURCE = typed(
  "an array, an async iterable or a function",
  (source) =>
    typeof source === "function" || isIterable(source) ||
    isAsyncIterable(source),
);
const TYPED = {
  ...COMMON,
  value: STRING,
  default: STRING,
  required: BOOLEAN,
  placeholder: STRING,
  history: TEXT_FIELD_RULES.history,
};
const RULES = {
  text: { ...TYPED, multiline: BOOLEAN, suggest: TEXT_FIELD_RULES.suggest } satisfies Rules<
    AskTextOptions
  >,
  path: {
    ...TYPED,
    kind: oneOf("file", "folder"),
    mustExist: BOOLEAN,
    root: either(STRING, typed("a URL", (root) => root instanceof URL)),
  } satisfies Rules<AskPathOptions>,
  // `value` has no rule here, because a rule's error would quote the password.
  password: { ...COMMON, required: BOOLEAN } satisfies Rules<AskPasswordOptions>,
  number: {
    ...COMMON,
    value: NUMBER,
    default: NUMBER,
    min: NUMBER,
    max: NUMBER,
    integer: BOOLEAN,
    placeholder: STRING,
  } satisfies Rules<AskNumberOptions>,
  date: { ...COMMON, value: STRING, min: STRING, max: STRING } satisfies Rules<AskDateOptions>,
  editor: { ...COMMON, value: STRING, required: BOOLEAN, extension: STRING } satisfies Rules<
    AskEditorOptions
  >,
  key: COMMON,
  custom: { ...COMMON, summary: FUNCTION } satisfies Rules<AskCustomOptions>,
  confirm: { ...COMMON, value: BOOLEAN },
  select: LISTS,
  multiSelect: { ...LISTS, value: arrayOf(ANYTHING), min: INDEX, max: LIMIT } satisfies Rules<
    AskMultiSelectOptions
  >,
  toggle: {
    ...LISTS,
    value: arrayOf(OBJECT),
    states: ANYTHING,
    braces: ANYTHING,
    inertIcon: ANYTHING,
  } satisfies Rules<AskToggleOptions>,
  tree: {
    ...LISTS,
    label: FUNCTION,
    nodeHint: FUNCTION,
    guides: either(BOOLEAN, GUIDES),
    showRoot: BOOLEAN,
    multiple: BOOLEAN,
  } satisfies Rules<
    AskTreeOptions
  >,
  search: {
    ...LISTS,
    label: FUNCTION,
    preview: FUNCTION,
    operators: BOOLEAN,
    multiple: BOOLEAN,
    placeholder: STRING,
  } satisfies Rules<AskSearchOptions>,
};

/** An `ask` whose questions go to `asker`. */
export function askWith(asker: Asker): Ask {
  // The types of the options and of the answer are those of `Ask`, which the rules hold at run time.
  const pose = <Value>(
    name: keyof typeof RULES,
    message: string,
    given: unknown = {},
    kindOf: (options: never) => QuestionKind<Value> | LateKind<Value>,
  ) => {
    try {
      check("message", message, STRING);
      checkOptions(given, RULES[name]);
      const options = withDefaults(asker.defaults, given as AskOptions<Value>);
      return asker.ask({ name, message, options, kind: kindOf(options as never) }) as Promise<
        never
      >;
    } catch (error) {
      return Promise.reject(error);
    }
  };
  const show = (
    content: Renderable,
    options: AskNoteOptions,
    rules: Record<string, Rule> = NOTES,
  ) => {
    checkOptions(options, rules);
    const all = withDefaults(asker.defaults, options);
    asker.print(content, { ...all, plain: isPlain(all) });
  };
  return {
    text: (message, options) => pose("text", message, options, textKind),
    path: (message, options) =>
      pose(
        "path",
        message,
        options,
        (all) => async () => (await import("./path/path_kind.ts")).pathKind(all),
      ),
    password: (message, options) =>
      pose("password", message, options, (all: AskPasswordOptions) => {
        if (typeof (all.value ?? "") !== "string") {
          throw new TypeError('Invalid "value": expected a string');
        }
        return textKind(all, true);
      }),
    number: (message, options) => pose("number", message, options, numberKind),
    date: (message, options) =>
      pose(
        "date",
        message,
        options,
        (all) => async () => (await import("./date/date_kind.ts")).dateKind(all),
      ),
    editor: (message, options) =>
      pose(
        "editor",
        message,
        options,
        (all) => async () => (await import("./editor/editor_kind.ts")).editorKind(all),
      ),
    key: (message, options) => pose("key", message, options, keyKind),
    custom: (message: string, widget: unknown, options?: unknown) =>
      pose("custom", message, options, (all) => {
        check("widget", widget, FUNCTION);
        return customKind(widget as Parameters<typeof customKind>[0], all);
      }),
    confirm: (message, options) => pose("confirm", message, options, confirmKind),
    select: (message, items, options) =>
      pose("select", message, options, (all) => selectKind(message, items, all)),
    multiSelect: (message, items, options) =>
      pose("multiSelect", message, options, (all) => multiSelectKind(message, items, all)),
    toggle: (message, items, options) =>
      pose("toggle", message, options, (all) => toggleKind(items, all)),
    tree: <T>(message: string, root: TreeNode<T>, options?: unknown) =>
      pose("tree", message, options, (all) => treeKind(root, all)),
    search: (message: string, source: SearchSource<unknown>, options?: unknown) =>
      pose("search", message, options, (all: AskSearchOptions<unknown, unknown>) => {
        check("source", source, SOURCE);
        if (all.multiple) check("value", all.value ?? [], arrayOf(ANYTHING));
        return searchKind(message, source, all);
      }),
    intro(title, options = {}) {
      check("title", title, STRING);
      show(introOf(title), options);
    },
    note(content, options = {}) {
      check("content", content, CONTENT);
      show(noteOf(content, options?.title), options, { ...NOTES, title: STRING });
    },
    outro(text, options = {}) {
      check("text", text, STRING);
      show(outroOf(text), options);
    },
  };
}

/** What Escape does in a question that has nothing to go back to. */
export function escapeUnder({ onInterrupt = "exit" }: RunOptions): "cancel" | undefined {
  return onInterrupt === "exit" ? undefined : "cancel";
}

/**
 * Asks a question, and resolves with the answer. Questions that are asked at once wait their turn.
 * With no terminal and no `answer`, it rejects with a `NotATerminalError`.
 */
export const ask: Ask = askWith({
  defaults: {},
  print: leave,
  ask: (question) =>
    inTurn(question, async () => {
      const { options } = question,
        reply = await settle(question, { escape: escapeUnder(options) });
      if (typeof reply === "object") return reply.value;
      return options.onInterrupt === "cancel" ? undefined : interruptProgram(options);
    }),
});
