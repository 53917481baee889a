// Questions, as their user sees them.
import type { Content } from "../core/layout.ts";
import type {
  MultiSelectItem,
  ToggleItem,
  ToggleMenuOptions,
  ToggleResult,
  TreeMenuOptions,
  ValueOf,
} from "../menus/internal.ts";
import type { Component, RunOptions } from "../terminal/internal.ts";
import type { TreeNode } from "../trees/internal.ts";
import type { AsyncValidator, StandardSchema, Suggest } from "../widgets/fields/internal.ts";

/** What Ctrl+C does. */
export type InterruptMode = NonNullable<RunOptions["onInterrupt"]>;

/** The answer to a question, or under `onInterrupt: "cancel"`, perhaps none. */
export type AskResult<Value, Mode extends InterruptMode> = "cancel" extends Mode ? Value | undefined
  : Value;

/** Options for {@link wizard}, which are also options of every question. */
export interface WizardOptions<Mode extends InterruptMode = InterruptMode> extends RunOptions {
  /** What Ctrl+C does. Under `"cancel"` and `"throw"`, Escape does it too. Defaults to `"exit"`. */
  onInterrupt?: Mode;
  /** Takes `value` as the answer without asking, as for `--yes`. A question that has none rejects. */
  defaults?: boolean;
  /** Asks in numbered lines, with no cursor movement. Defaults to whether `TERM` is `dumb`. */
  plain?: boolean;
}

/** The options of every question. */
export interface AskOptions<Value = unknown, Mode extends InterruptMode = InterruptMode>
  extends WizardOptions<Mode> {
  /** Where it starts. */
  value?: Value;
  /** Fainter text after the message. A function makes it of what has been typed, as for a counter. */
  hint?: string | ((text: string) => string | undefined);
  /** Refuses an answer, with a message or `false`, or by a schema. It may be asynchronous. */
  validate?: AsyncValidator<Value> | StandardSchema;
  /** Is used without asking, unless it is `undefined`. Text is converted, and it is validated. */
  answer?: Value | string | number | (Value extends unknown[] ? readonly string[] : never);
}

/** Options for `ask.password`. */
export interface AskPasswordOptions<Mode extends InterruptMode = InterruptMode>
  extends AskOptions<string, Mode> {
  /** Refuses a blank. */
  required?: boolean;
}

/** Options for `ask.text`. */
export interface AskTextOptions<Mode extends InterruptMode = InterruptMode>
  extends AskPasswordOptions<Mode> {
  /** Shown while there is no text. */
  placeholder?: string;
  /** Edits in a text area, where Enter breaks the line and Ctrl+S answers. */
  multiline?: boolean;
  /** The answer while there is no text. It shows in place of `placeholder`, and typing replaces it. */
  default?: string;
  /** Texts to complete with. The first shows faintly, Tab takes it, and several show as a list. */
  suggest?: Suggest;
  /** Earlier answers, oldest first, for Up and Down. */
  history?: readonly string[];
}

/** Options for `ask.path`. */
export interface AskPathOptions<Mode extends InterruptMode = InterruptMode>
  extends Omit<AskTextOptions<Mode>, "multiline" | "suggest"> {
  /** Refuses a path that exists and is of the other kind. With `"folder"`, no file is offered. */
  kind?: "file" | "folder";
  /** Refuses a path that does not exist. */
  mustExist?: boolean;
  /** The folder that a relative path starts from. The answer then begins with it. It is no fence. */
  root?: string | URL;
}

/** Options for `ask.number`. */
export interface AskNumberOptions<Mode extends InterruptMode = InterruptMode>
  extends AskOptions<number, Mode> {
  /** The least number that it takes. */
  min?: number;
  /** The greatest number that it takes. */
  max?: number;
  /** Takes whole numbers only. */
  integer?: boolean;
  /** The answer while there is no text. It shows in place of `placeholder`, and typing replaces it. */
  default?: number;
  /** Shown while there is no text. */
  placeholder?: string;
}

/** Options for `ask.date`. Each date is text such as `"2024-03-01"`. */
export interface AskDateOptions<Mode extends InterruptMode = InterruptMode>
  extends AskOptions<string, Mode> {
  /** The first day that it takes. */
  min?: string;
  /** The last day that it takes. */
  max?: string;
}

/** Options for `ask.editor`. */
export interface AskEditorOptions<Mode extends InterruptMode = InterruptMode>
  extends AskOptions<string, Mode> {
  /** Ends the file's name, from which an editor picks its colours. Defaults to `".txt"`. */
  extension?: string;
  /** Refuses a blank. */
  required?: boolean;
}

/** A component that can take the answer of `ask.custom`, as every field, menu and form can. */
export interface QuestionWidget<Value = unknown> extends Component {
  /** What is answered. */
  readonly value: Value;
  /** Why its value is refused, which is heeded for an `answer`, a default and a plain line. */
  readonly error?: unknown;
  /** Its `submit` event answers. So does an Enter or a Ctrl+S that it leaves unused. */
  on?(name: never, listener: () => unknown): unknown;
  /** Called for such a key, if it has the event. */
  submit?(): unknown;
}

/** Options for `ask.custom`. */
export interface AskCustomOptions<Value = unknown, Mode extends InterruptMode = InterruptMode>
  extends AskOptions<Value, Mode> {
  /** Gives what the answered line says. Defaults to the value as text. */
  summary?(value: Value): string;
}

/** Options for `ask.confirm`. Without a `value` it starts on yes. */
export interface AskConfirmOptions<Mode extends InterruptMode = InterruptMode>
  extends AskOptions<boolean, Mode> {}

/** A choice, as in a menu. */
export interface AskItem<Value = unknown> extends MultiSelectItem<Value> {
  /** The heading that it stands under. */
  group?: string;
  /** What the answered line says in place of the label. */
  short?: string;
}

/** Options for `ask.select`. */
export interface AskSelectOptions<Value = string, Mode extends InterruptMode = InterruptMode>
  extends AskOptions<Value, Mode> {
  /** The most rows to show. Defaults to 10. A short window shows fewer. */
  pageSize?: number;
}

/** Options for `ask.multiSelect`. */
export interface AskMultiSelectOptions<Value = string, Mode extends InterruptMode = InterruptMode>
  extends Omit<AskSelectOptions<Value[], Mode>, "value" | "answer"> {
  /** The values that start ticked. */
  value?: readonly Value[];
  /** Is used without asking: values or labels, in an array or with commas between them. */
  answer?: readonly (Value | string)[] | string | number;
  /** The fewest that must be ticked. */
  min?: number;
  /** The most that may be ticked. */
  max?: number;
}

/** Options for `ask.toggle`. An `answer` in text reads like `"tea=y,jam=n"`. */
export interface AskToggleOptions<
  Key extends string = string,
  Value = string,
  Mode extends InterruptMode = InterruptMode,
> extends
  AskSelectOptions<ToggleResult<NoInfer<Key>, Value>[], Mode>,
  Pick<ToggleMenuOptions<Key>, "states" | "braces" | "inertIcon"> {}

/** Options for `ask.tree`. An `answer` in text is a label, or a path of labels with `/` between them. */
export interface AskTreeOptions<
  T = unknown,
  Answer = TreeNode<T>,
  Mode extends InterruptMode = InterruptMode,
> extends
  AskSelectOptions<Answer, Mode>,
  Pick<TreeMenuOptions<T>, "label" | "nodeHint" | "guides" | "showRoot" | "multiple"> {}

/** Items at once, items as they arrive, or a function that finds those for a query. */
export type SearchSource<Item> =
  | Iterable<Item>
  | AsyncIterable<Item>
  | ((
    query: string,
    context: { signal: AbortSignal },
  ) => Iterable<Item> | PromiseLike<Iterable<Item>>);

/** What a search answers for an item: its `value` if it has that and a `label`, or else itself. */
export type SearchValue<Item> = Item extends { label: string; value: infer Value } ? Value : Item;

/** Options for `ask.search`. `Answer` is an array with `multiple`. */
export interface AskSearchOptions<
  Item = string,
  Answer = SearchValue<Item>,
  Mode extends InterruptMode = InterruptMode,
> extends AskSelectOptions<Answer, Mode> {
  /** Gives an item's text. Defaults to its `label`, or to the item as text. */
  label?(item: Item): string;
  /** Gives what is shown beside or below the list, for the value that the cursor is on. */
  preview?(
    value: SearchValue<Item>,
    context: { signal: AbortSignal },
  ): Content | PromiseLike<Content>;
  /** Reads `'exact`, `^start`, `end$` and `!not` in the query as operators. */
  operators?: boolean;
  /** Tab ticks, and the answer is every ticked value. */
  multiple?: boolean;
  /** Shown while nothing is typed. */
  placeholder?: string;
}

/** Options for `ask.note`. `ask.intro` and `ask.outro` take all but the title. */
export interface AskNoteOptions extends Pick<RunOptions, "terminal" | "theme"> {
  /** Text set into the top border. */
  title?: string;
}

/** The questions. Each collapses to one line once it is answered. */
export interface Ask {
  /** Asks for text. */
  text<Mode extends InterruptMode = "exit">(
    message: string,
    options?: AskTextOptions<Mode>,
  ): Promise<AskResult<string, Mode>>;
  /** Asks for a path, which Tab completes folder by folder. In the answer, `~` is spelled out. */
  path<Mode extends InterruptMode = "exit">(
    message: string,
    options?: AskPathOptions<Mode>,
  ): Promise<AskResult<string, Mode>>;
  /** Asks for text that is never shown. */
  password<Mode extends InterruptMode = "exit">(
    message: string,
    options?: AskPasswordOptions<Mode>,
  ): Promise<AskResult<string, Mode>>;
  /** Asks for a number. */
  number<Mode extends InterruptMode = "exit">(
    message: string,
    options?: AskNumberOptions<Mode>,
  ): Promise<AskResult<number, Mode>>;
  /** Asks for a day, and answers like `"2024-03-01"`. Digits type, and the arrows step a part. */
  date<Mode extends InterruptMode = "exit">(
    message: string,
    options?: AskDateOptions<Mode>,
  ): Promise<AskResult<string, Mode>>;
  /** Asks for text that is written in `$VISUAL` or `$EDITOR`, or failing that in a text area. */
  editor<Mode extends InterruptMode = "exit">(
    message: string,
    options?: AskEditorOptions<Mode>,
  ): Promise<AskResult<string, Mode>>;
  /** Waits for one key, and answers its name, such as `"y"`, `"enter"` or `"ctrl+r"`. */
  key<Mode extends InterruptMode = "exit">(
    message: string,
    options?: AskOptions<string, Mode>,
  ): Promise<AskResult<string, Mode>>;
  /** Asks with any component. `widget` makes it from the option `value`, or the earlier answer. */
  custom<Value, Mode extends InterruptMode = "exit">(
    message: string,
    widget: (value: Value | undefined) => QuestionWidget<Value>,
    options: AskCustomOptions<Value, Mode> & { value: Value },
  ): Promise<AskResult<Value, Mode>>;
  /** The same with no `value`. The answer's type is then taken from the component. */
  custom<Value, Mode extends InterruptMode = "exit", Start = never>(
    message: string,
    widget: (value: Start | undefined) => QuestionWidget<Value>,
    options?: AskCustomOptions<NoInfer<Value>, Mode>,
  ): Promise<AskResult<Value, Mode>>;
  /** Asks yes or no. `y`, `n` and the arrows set it, and Enter answers. */
  confirm<Mode extends InterruptMode = "exit">(
    message: string,
    options?: AskConfirmOptions<Mode>,
  ): Promise<AskResult<boolean, Mode>>;
  /** Asks for one of the items. Typing filters them. */
  select<const Item extends string | AskItem, Mode extends InterruptMode = "exit">(
    message: string,
    items: Iterable<Item>,
    options?: AskSelectOptions<NoInfer<ValueOf<Item>>, Mode>,
  ): Promise<AskResult<ValueOf<Item>, Mode>>;
  /** Asks for any number of the items. Space ticks one, or all under a heading. */
  multiSelect<const Item extends string | AskItem, Mode extends InterruptMode = "exit">(
    message: string,
    items: Iterable<Item>,
    options?: AskMultiSelectOptions<NoInfer<ValueOf<Item>>, Mode>,
  ): Promise<AskResult<ValueOf<Item>[], Mode>>;
  /** Asks for a state of each item, as a toggle menu does. */
  toggle<
    const Key extends string,
    const Item extends string | ToggleItem<NoInfer<Key>> & Pick<AskItem, "short">,
    Mode extends InterruptMode = "exit",
  >(
    message: string,
    items: Iterable<Item>,
    options: AskToggleOptions<Key, NoInfer<ValueOf<Item>>, Mode>,
  ): Promise<AskResult<ToggleResult<Key, ValueOf<Item>>[], Mode>>;
  /** Asks for any number of a tree's nodes. */
  tree<T, Mode extends InterruptMode = "exit">(
    message: string,
    root: TreeNode<T>,
    options: AskTreeOptions<T, TreeNode<T>[], Mode> & { multiple: true },
  ): Promise<AskResult<TreeNode<T>[], Mode>>;
  /** Asks for a node of a tree. */
  tree<T, Mode extends InterruptMode = "exit">(
    message: string,
    root: TreeNode<T>,
    options?: AskTreeOptions<T, TreeNode<T>, Mode> & { multiple?: false },
  ): Promise<AskResult<TreeNode<T>, Mode>>;
  /** Asks for any number of items, which are found by a fuzzy search and ticked with Tab. */
  search<const Item, Mode extends InterruptMode = "exit">(
    message: string,
    source: SearchSource<Item>,
    options: AskSearchOptions<NoInfer<Item>, NoInfer<SearchValue<Item>>[], Mode> & {
      multiple: true;
    },
  ): Promise<AskResult<SearchValue<Item>[], Mode>>;
  /** Asks for one item, which is found by a fuzzy search. */
  search<const Item, Mode extends InterruptMode = "exit">(
    message: string,
    source: SearchSource<Item>,
    options?: AskSearchOptions<NoInfer<Item>, NoInfer<SearchValue<Item>>, Mode> & {
      multiple?: false;
    },
  ): Promise<AskResult<SearchValue<Item>, Mode>>;
  /** Prints a title above the questions. */
  intro(title: string, options?: Omit<AskNoteOptions, "title">): void;
  /** Prints content in a box. */
  note(content: Content, options?: AskNoteOptions): void;
  /** Prints a closing line. */
  outro(text: string, options?: Omit<AskNoteOptions, "title">): void;
}
