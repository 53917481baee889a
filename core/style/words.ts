// To add a word: document it in `ThemeWords`, give its English in `ENGLISH`, and draw it in a scene of
// tests/core/word_scenes.ts. One with a number or a name in it is a function. Read it as `words().name`
// (from core/style.ts, or the kit's `currentTheme().words`) when it is drawn or said, never earlier.
import { countOf } from "../numbers.ts";

/** All that Mullion itself puts on a screen. What is left out comes from the enclosing theme. */
export interface ThemeWords {
  // Answers and buttons

  /** Agrees to a confirmation, and its first letter is the key: `Yes`. */
  yes?: string;
  /** Declines a confirmation, and its first letter is the key: `No`. */
  no?: string;
  /** The button that accepts a dialog: `OK`. */
  ok?: string;
  /** The button, and the key of a question, that gives up: `Cancel`. */
  cancel?: string;
  /** The button of a form, and the key that hands in a form or a text: `Submit`. */
  submit?: string;
  /** What an app with `confirmQuit: true` asks: `Quit?`. */
  confirmQuit?: string;
  /** The answer when nothing is ticked: `none`. */
  none?: string;
  /** After a question or a task that was given up: `cancelled`. */
  cancelled?: string;

  // Names of keys

  /** The Control key: `Ctrl`. */
  ctrlKey?: string;
  /** The Alt key: `Alt`. */
  altKey?: string;
  /** The Shift key: `Shift`. */
  shiftKey?: string;
  /** The Enter key: `Enter`. */
  enterKey?: string;
  /** The Escape key: `Esc`. */
  escapeKey?: string;
  /** The space bar: `Space`. */
  spaceKey?: string;
  /** The Tab key: `Tab`. */
  tabKey?: string;
  /** The Backspace key: `Backspace`. */
  backspaceKey?: string;
  /** The Delete key: `Delete`. */
  deleteKey?: string;
  /** The Insert key: `Insert`. */
  insertKey?: string;
  /** The Home key: `Home`. */
  homeKey?: string;
  /** The End key: `End`. */
  endKey?: string;
  /** The Page Up key: `PgUp`. */
  pageUpKey?: string;
  /** The Page Down key: `PgDn`. */
  pageDownKey?: string;
  /** The arrow, in ASCII: `Up`. */
  upKey?: string;
  /** The arrow, in ASCII: `Down`. */
  downKey?: string;
  /** The arrow, in ASCII: `Left`. */
  leftKey?: string;
  /** The arrow, in ASCII: `Right`. */
  rightKey?: string;

  // What keys do, in the help, the footer, the palette and under a question

  /** Moves the cursor a row up: `Up`. */
  up?: string;
  /** Moves the cursor a row down: `Down`. */
  down?: string;
  /** Moves the cursor a page up: `Page up`. */
  pageUp?: string;
  /** Moves the cursor a page down: `Page down`. */
  pageDown?: string;
  /** Goes to the first row: `First`. */
  first?: string;
  /** Goes to the last row: `Last`. */
  last?: string;
  /** Goes to the choice before: `Previous`. */
  previous?: string;
  /** Goes to the choice after: `Next`. */
  next?: string;
  /** The arrows of a question: `Move`. */
  move?: string;
  /** Takes the choice at the cursor: `Choose`. */
  choose?: string;
  /** Accepts a yes or no, or the edit of a cell: `Confirm`. */
  confirm?: string;
  /** Drops the edit of a cell: `Discard`. */
  discard?: string;
  /** Ends the ticking or the writing: `Done`. */
  done?: string;
  /** Returns to a wizard's question before: `Back`. */
  back?: string;
  /** Empties a question's filter: `Clear`. */
  clear?: string;
  /** Steps through the states of a question's line: `Change`. */
  change?: string;
  /** Breaks a line of text: `New line`. */
  newLine?: string;
  /** Starts a filter: `Filter`. */
  filter?: string;
  /** Starts a search: `Search`. */
  search?: string;
  /** Under a question that filters: `Type to filter`. */
  typeToFilter?: string;
  /** Under a question that searches: `Type to search`. */
  typeToSearch?: string;
  /** Repeats a search: `Next match`. */
  nextMatch?: string;
  /** Repeats a search backwards: `Previous match`. */
  previousMatch?: string;
  /** Ticks or unticks: `Tick`. */
  tick?: string;
  /** Ticks every row: `Tick all`. */
  tickAll?: string;
  /** Unticks every row: `Tick none`. */
  tickNone?: string;
  /** Ticks every choice of a question: `All`. */
  all?: string;
  /** Steps a toggle menu's line on: `Next state`. */
  nextState?: string;
  /** Steps a toggle menu's line back: `Previous state`. */
  previousState?: string;
  /** The left and right arrows of a tree question: `Fold`. */
  fold?: string;
  /** Closes or opens a branch: `Fold or unfold`. */
  foldOrUnfold?: string;
  /** The left arrow in a tree: `Fold, then go up`. */
  foldOrAscend?: string;
  /** The right arrow in a tree: `Unfold, then descend`. */
  unfoldOrDescend?: string;
  /** The digits in a tree view: `Open to that depth`. */
  unfoldToDepth?: string;
  /** Copies a tree view's value: `Copy the value`. */
  copyValue?: string;
  /** Copies a tree view's path: `Copy the path`. */
  copyPath?: string;
  /** Takes the item at a picker's cursor: `Pick`. */
  pick?: string;
  /** Submits a tree view: `Pick the value`. */
  pickValue?: string;
  /** Submits a table view: `Pick the row`. */
  pickRow?: string;
  /** Moves a table view's cursor left: `Previous column`. */
  previousColumn?: string;
  /** Moves a table view's cursor right: `Next column`. */
  nextColumn?: string;
  /** Sorts a table view: `Sort by the column`. */
  sortByColumn?: string;
  /** Edits a cell: `Edit`. */
  edit?: string;
  /** Presses a button: `Press`. */
  press?: string;
  /** Drops a combo box's list: `Open the list`. */
  openList?: string;
  /** Turns a gallery or tabs back: `Previous page`. */
  previousPage?: string;
  /** Turns a gallery or tabs on: `Next page`. */
  nextPage?: string;
  /** Moves the caret a word left: `Word left`. */
  wordLeft?: string;
  /** Moves the caret a word right: `Word right`. */
  wordRight?: string;
  /** Moves the caret to the start: `Start of the line`. */
  lineStart?: string;
  /** Moves the caret to the end: `End of the line`. */
  lineEnd?: string;
  /** Cuts the word before the caret: `Cut the word on the left`. */
  cutWordLeft?: string;
  /** Cuts all before the caret: `Cut to the start`. */
  cutToStart?: string;
  /** Cuts all after the caret: `Cut to the end`. */
  cutToEnd?: string;
  /** Puts back the last cut: `Paste what was cut`. */
  pasteCut?: string;
  /** Takes back the last edit of a text: `Undo`. */
  undo?: string;
  /** Takes a suggestion: `Complete`. */
  complete?: string;
  /** Resizes panes: `Divider left`. */
  dividerLeft?: string;
  /** Resizes panes: `Divider right`. */
  dividerRight?: string;
  /** Resizes panes: `Divider up`. */
  dividerUp?: string;
  /** Resizes panes: `Divider down`. */
  dividerDown?: string;
  /** What Tab does: `Move the focus`. */
  moveFocus?: string;
  /** Goes to an app's next window: `Next window`. */
  nextWindow?: string;
  /** Goes to an app's window before: `Previous window`. */
  previousWindow?: string;
  /** Closes a window: `Close`. */
  close?: string;
  /** Opens the palette, and is its title: `Commands`. */
  commands?: string;
  /** Opens the help: `Help`. */
  help?: string;
  /** Ends an app: `Quit`. */
  quit?: string;

  // Status lines

  /** The title of the help: `Keys`. */
  helpTitle?: string;
  /** Under the help, with the name of a key: `Esc closes`. */
  keyCloses?: (key: string) => string;
  /** While a cell is edited, with the names of two keys: `Enter confirms, Esc discards`. */
  editHint?: (confirm: string, discard: string) => string;
  /** After the mark for what is out of sight, where that is not counted: `more`. */
  more?: string;
  /** Before an ellipsis, while a search runs: `Searching`. */
  searching?: string;
  /** Before an ellipsis, while a validator runs: `Checking`. */
  checking?: string;
  /** Before an ellipsis, while a branch's children arrive: `loading`. */
  loading?: string;
  /** A list is empty: `No items`. */
  noItems?: string;
  /** A table view is empty: `No rows`. */
  noRows?: string;
  /** A filter has left nothing: `No matches`. */
  noMatches?: string;
  /** A search of a pager or a tree view has found nothing: `Not found`. */
  notFound?: string;
  /** Beside a search's count: `3 ticked`. */
  tickedCount?: (count: number) => string;
  /** A table view's cursor. The total may not be known: `Row 3 of 1,200`. */
  rowPosition?: (row: number, total: number | undefined) => string;
  /** The same during a search: `Match 3 of 12`. */
  matchPosition?: (match: number, total: number | undefined) => string;
  /**
   * A status, when a search stopped short of the last row:
   * `No matches in the first 5,000,000 rows`.
   */
  inFirstRows?: (status: string, rows: number) => string;
  /** A table view's cursor, when columns are out of sight: `Column 2 of 9`. */
  columnPosition?: (column: number, total: number) => string;
  /** What a pager shows: `Lines: 1:20 of 300`. */
  linePosition?: (first: number, last: number, total: number) => string;
  /** A tree view has copied: `Copied the value`. */
  copiedValue?: string;
  /** A tree view has copied: `Copied the path`. */
  copiedPath?: string;
  /** A tree view has nowhere to copy to: `There is no clipboard here`. */
  noClipboard?: string;
  /** A tree view's cursor is on a note: `There is no value to copy`. */
  nothingToCopy?: string;
  /**
   * A tree view's value is too long:
   * `Cannot copy the text: it is longer than the clipboard's limit of 100,000 bytes`.
   */
  tooLongToCopy?: (limit: number) => string;
  /** A branch's children could not be had: `Cannot unfold: timed out`. */
  cannotUnfold?: (reason: string) => string;
  /** A table view is too long to sort: `Cannot sort more than 5,000,000 rows`. */
  cannotSort?: (limit: number) => string;
  /** A column has no `edit`: `Cannot edit this column`. */
  cannotEditColumn?: string;
  /** A cell holds an object: `Cannot edit an object as text`. */
  cannotEditObject?: string;
  /** A cell holds text that a line cannot: `Cannot edit this text on one line`. */
  cannotEditText?: string;
  /** The cell that was being edited has gone: `The edit was discarded`. */
  editDiscarded?: string;
  /** A tree view's `path` led nowhere once it had loaded: `Cannot go there: there is no "b"`. */
  cannotGoTo?: (key: string) => string;

  // Why a value is refused

  /** A blank that must not be: `Required`. */
  required?: string;
  /** A validator returned `false`: `Not valid`. */
  notValid?: string;
  /** A number that cannot be held exactly: `Too large`. */
  tooLarge?: string;
  /** Text that is no number: `Must be a number`. */
  mustBeNumber?: string;
  /** Text that is no integer: `Must be a whole number`. */
  mustBeWholeNumber?: string;
  /** Below a number's `min`: `Must be at least 3`. */
  mustBeAtLeast?: (min: number) => string;
  /** Above a number's `max`: `Must be at most 9`. */
  mustBeAtMost?: (max: number) => string;
  /** Text that a pattern refuses: `Must match /^a/`. */
  mustMatch?: (pattern: string) => string;
  /**
   * In a cell that holds a boolean, where `true` and `false` are typed as they are:
   * `Must be true or false`.
   */
  mustBeBoolean?: string;
  /** In a cell that holds a `Date`: `Must be like 2030-01-31 or 2030-01-31T09:00Z`. */
  mustBeTimestamp?: string;
  /** Too few ticks: `Choose at least 2 items`. */
  chooseAtLeast?: (min: number) => string;
  /** Too many ticks: `Choose at most 2 items`. */
  chooseAtMost?: (max: number) => string;
  /** A tree menu cannot answer yet: `The ticked branches are still loading`. */
  stillLoading?: string;
  /** A path under `mustExist`: `Does not exist`. */
  doesNotExist?: string;
  /** A folder where a file is asked for: `Must be a file`. */
  mustBeFile?: string;
  /** A file where a folder is asked for: `Must be a folder`. */
  mustBeFolder?: string;
  /** A path with `~`, where the home folder may not be looked up. */
  homeUnknown?: string;
  /** A path, and the system's reason: `Cannot read logs/: Permission denied`. */
  cannotRead?: (path: string, reason: string) => string;

  // Questions for a date, a key, an editor's text or a widget's value

  /** In place of a year that is not typed yet: `yyyy`. */
  yearPlaceholder?: string;
  /** The same for a month: `mm`. */
  monthPlaceholder?: string;
  /** The same for a day: `dd`. */
  dayPlaceholder?: string;
  /** There is no such day: `Must be a date such as 2030-01-31`. */
  mustBeDate?: string;
  /** Before a date's `min`: `Must be on or after 2030-01-31`. */
  mustBeOnOrAfter?: (min: string) => string;
  /** After a date's `max`: `Must be on or before 2030-01-31`. */
  mustBeOnOrBefore?: (max: string) => string;
  /** Under a question that any key answers: `Press a key`. */
  pressAKey?: string;
  /** What Enter does in `ask.editor`: `Open the editor`. */
  openEditor?: string;
  /** The editor ended badly, with a status or a signal: `vi failed (1)`. */
  editorFailed?: (editor: string, status: string) => string;
  /** A text area has taken over from the editor: `Cannot use vi (not found)`. */
  editorUnusable?: (editor: string, reason: string) => string;
  /** A plain line is no value for a widget: `Must be like [1,2]`. */
  mustBeLike?: (sample: string) => string;

  // Questions in plain lines

  /** A confirmation's prompt, with `yes` and `no` as they are given: `Yes or no`. */
  yesOrNo?: (yes: string, no: string) => string;
  /** The line was neither: `Must be yes or no`. */
  mustBeYesOrNo?: (yes: string, no: string) => string;
  /** Before text of several lines: `End with an empty line.`. */
  endWithEmptyLine?: string;
  /** Stands for the password that a blank line keeps: `unchanged`. */
  unchanged?: string;
  /** A search's prompt: `Search for`. */
  searchFor?: string;
  /** The choice that opens a branch: `Open src`. */
  unfoldBranch?: (label: string) => string;
  /** The prompt for one choice: `A number from 1 to 4`. */
  chooseByNumber?: (count: number) => string;
  /** The prompt for several: `Numbers from 1 to 4, with commas, or 0 for none`. */
  chooseByNumbers?: (count: number) => string;
  /** The line names no choice: `That is not one of the choices`. */
  notAChoice?: string;
  /** The line names more than one: `Several have that name: give a number`. */
  ambiguousChoice?: string;
  /** There are no choices: `There is nothing to choose`. */
  nothingToChoose?: string;
  /** The line names no state of a toggle: `"x" is not one of "a", "b"`. */
  notOneOf?: (given: string, choices: string) => string;

  // Tasks and progress

  /** After a task's title, with the reason if there is one: `skipped: cached`. */
  skipped?: (reason: string | undefined) => string;
  /** How long a task took: `3m 07s`. */
  duration?: (milliseconds: number) => string;
  /** Tasks that have no room, by their state: `3 waiting`. */
  taskCount?: (
    count: number,
    state: "waiting" | "running" | "done" | "failed" | "skipped" | "cancelled",
  ) => string;
  /** After an ellipsis, for the middle of a task's output: `12 lines omitted`. */
  linesOmitted?: (count: number) => string;
  /** After the title of a task that is retried: `attempt 2`. */
  attempt?: (attempt: number) => string;
  /** Before the cause of a logged error: `Caused by:`. */
  causedBy?: string;
  /** A progress bar is full: `done`. */
  progressDone?: string;
  /** A progress bar has stopped moving: `stalled`. */
  stalled?: string;
  /** A progress bar's estimate: `1:05 left`. */
  timeLeft?: (time: string) => string;
  /** A progress bar's rate: `12k/s`. */
  perSecond?: (amount: string) => string;

  // Tables, trees and other output

  /**
   * Under a table. One count may be 0, and `rows` is `Infinity` where it is not known:
   * `2 columns and 3 rows omitted`.
   */
  omitted?: (rows: number, columns: number) => string;
  /** In place of a total, where a column of numbers also holds text: `(has text)`. */
  noTotal?: string;
  /** Above row numbers: `Row`. */
  rowHeader?: string;
  /** Above the keys of an object or a Map: `Keys`. */
  keysHeader?: string;
  /** Above their values: `Values`. */
  valuesHeader?: string;
  /** Above a column that has no name: `Col. 2`. */
  columnHeader?: (number: number) => string;
  /** In the title of a printed DataTable: `3 rows`. */
  rowCount?: (count: number) => string;
  /** In the title of a printed DataTable: `2 columns`. */
  columnCount?: (count: number) => string;
  /** The title of a DataTable's printed groups: `4 groups`. */
  groupCount?: (count: number) => string;
  /** Above their sizes: `rows`. */
  groupSizeHeader?: string;
  /** After an ellipsis in a tree. `isAtLeast` when the counting stopped: `3 more`. */
  moreChildren?: (count: number, isAtLeast: boolean) => string;
  /** In brackets, for a value that is inside itself: `Circular`. */
  circular?: string;
  /** In parentheses, for a class with no name: `anonymous`. */
  anonymous?: string;
  /** In parentheses, where a tree is too deep: `stopped at 1000 levels`. */
  stoppedAtLevels?: (limit: number) => string;
  /** After an ellipsis, where a tree is too long: `stopped at 1000000 lines`. */
  stoppedAtLines?: (limit: number) => string;
  /** After an ellipsis, where a frame is taller than the window: `3 lines hidden`. */
  linesHidden?: (count: number) => string;
  /** After an app, for what was logged and not kept: `5 earlier messages dropped`. */
  messagesDropped?: (count: number) => string;
  /** The title of `[!NOTE]` in Markdown: `Note`. */
  noteAlert?: string;
  /** The title of `[!TIP]`: `Tip`. */
  tipAlert?: string;
  /** The title of `[!IMPORTANT]`: `Important`. */
  importantAlert?: string;
  /** The title of `[!WARNING]`: `Warning`. */
  warningAlert?: string;
  /** The title of `[!CAUTION]`: `Caution`. */
  cautionAlert?: string;
  /** A picture in Markdown that has no description: `image`. */
  image?: string;
  /** In a diff, after a last line with no line break: `No newline at end of file`. */
  noNewline?: string;
}

/** Every word, with none left out. */
export type Words = Readonly<Required<ThemeWords>>;

/** The name of a word that is no function. */
export type WordName = {
  [Name in keyof Words]: Words[Name] extends string ? Name : never;
}[keyof Words];

/** Text, or what gives it from the words that are in force when it is shown. */
export type Wording = string | ((words: Words) => string);

const grouped = (count: number) => String(count).replace(/\B(?=(\d{3})+$)/g, ",");

function position(at: number, total: number | undefined): string {
  return grouped(at) + (total === undefined ? "" : ` of ${grouped(total)}`);
}

function omitted(rows: number, columns: number): string {
  const hidden = [
    columns > 0 && countOf(columns, "column"),
    rows > 0 && (rows === Infinity ? "more rows" : countOf(rows, "row")),
  ];
  return `${hidden.filter(Boolean).join(" and ")} omitted`;
}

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

/** The words of a theme that has set none. */
export const ENGLISH: Words = {
  yes: "Yes",
  no: "No",
  ok: "OK",
  cancel: "Cancel",
  submit: "Submit",
  confirmQuit: "Quit?",
  none: "none",
  cancelled: "cancelled",

  ctrlKey: "Ctrl",
  altKey: "Alt",
  shiftKey: "Shift",
  enterKey: "Enter",
  escapeKey: "Esc",
  spaceKey: "Space",
  tabKey: "Tab",
  backspaceKey: "Backspace",
  deleteKey: "Delete",
  insertKey: "Insert",
  homeKey: "Home",
  endKey: "End",
  pageUpKey: "PgUp",
  pageDownKey: "PgDn",
  upKey: "Up",
  downKey: "Down",
  leftKey: "Left",
  rightKey: "Right",

  up: "Up",
  down: "Down",
  pageUp: "Page up",
  pageDown: "Page down",
  first: "First",
  last: "Last",
  previous: "Previous",
  next: "Next",
  move: "Move",
  choose: "Choose",
  confirm: "Confirm",
  discard: "Discard",
  done: "Done",
  back: "Back",
  clear: "Clear",
  change: "Change",
  newLine: "New line",
  filter: "Filter",
  search: "Search",
  typeToFilter: "Type to filter",
  typeToSearch: "Type to search",
  nextMatch: "Next match",
  previousMatch: "Previous match",
  tick: "Tick",
  tickAll: "Tick all",
  tickNone: "Tick none",
  all: "All",
  nextState: "Next state",
  previousState: "Previous state",
  fold: "Fold",
  foldOrUnfold: "Fold or unfold",
  foldOrAscend: "Fold, then go up",
  unfoldOrDescend: "Unfold, then descend",
  unfoldToDepth: "Open to that depth",
  copyValue: "Copy the value",
  copyPath: "Copy the path",
  pick: "Pick",
  pickValue: "Pick the value",
  pickRow: "Pick the row",
  previousColumn: "Previous column",
  nextColumn: "Next column",
  sortByColumn: "Sort by the column",
  edit: "Edit",
  press: "Press",
  openList: "Open the list",
  previousPage: "Previous page",
  nextPage: "Next page",
  wordLeft: "Word left",
  wordRight: "Word right",
  lineStart: "Start of the line",
  lineEnd: "End of the line",
  cutWordLeft: "Cut the word on the left",
  cutToStart: "Cut to the start",
  cutToEnd: "Cut to the end",
  pasteCut: "Paste what was cut",
  undo: "Undo",
  complete: "Complete",
  dividerLeft: "Divider left",
  dividerRight: "Divider right",
  dividerUp: "Divider up",
  dividerDown: "Divider down",
  moveFocus: "Move the focus",
  nextWindow: "Next window",
  previousWindow: "Previous window",
  close: "Close",
  commands: "Commands",
  help: "Help",
  quit: "Quit",

  helpTitle: "Keys",
  keyCloses: (key) => `${key} closes`,
  editHint: (confirm, discard) => `${confirm} confirms, ${discard} discards`,
  more: "more",
  searching: "Searching",
  checking: "Checking",
  loading: "loading",
  noItems: "No items",
  noRows: "No rows",
  noMatches: "No matches",
  notFound: "Not found",
  tickedCount: (count) => `${count} ticked`,
  rowPosition: (row, total) => `Row ${position(row, total)}`,
  matchPosition: (match, total) => `Match ${position(match, total)}`,
  inFirstRows: (status, rows) => `${status} in the first ${grouped(rows)} rows`,
  columnPosition: (column, total) => `Column ${column} of ${total}`,
  linePosition: (first, last, total) => `Lines: ${first}:${last} of ${total}`,
  copiedValue: "Copied the value",
  copiedPath: "Copied the path",
  noClipboard: "There is no clipboard here",
  nothingToCopy: "There is no value to copy",
  tooLongToCopy: (limit) =>
    `Cannot copy the text: it is longer than the clipboard's limit of ${grouped(limit)} bytes`,
  cannotUnfold: (reason) => `Cannot unfold: ${reason}`,
  cannotSort: (limit) => `Cannot sort more than ${grouped(limit)} rows`,
  cannotEditColumn: "Cannot edit this column",
  cannotEditObject: "Cannot edit an object as text",
  cannotEditText: "Cannot edit this text on one line",
  editDiscarded: "The edit was discarded",
  cannotGoTo: (key) => `Cannot go there: there is no ${key}`,

  required: "Required",
  notValid: "Not valid",
  yearPlaceholder: "yyyy",
  monthPlaceholder: "mm",
  dayPlaceholder: "dd",
  mustBeDate: "Must be a date such as 2030-01-31",
  mustBeOnOrAfter: (min) => `Must be on or after ${min}`,
  mustBeOnOrBefore: (max) => `Must be on or before ${max}`,
  pressAKey: "Press a key",
  openEditor: "Open the editor",
  editorFailed: (editor, status) => `${editor} failed (${status})`,
  editorUnusable: (editor, reason) => `Cannot use ${editor} (${reason})`,
  mustBeLike: (sample) => `Must be like ${sample}`,
  tooLarge: "Too large",
  mustBeNumber: "Must be a number",
  mustBeWholeNumber: "Must be a whole number",
  mustBeAtLeast: (min) => `Must be at least ${min}`,
  mustBeAtMost: (max) => `Must be at most ${max}`,
  mustMatch: (pattern) => `Must match ${pattern}`,
  mustBeBoolean: "Must be true or false",
  mustBeTimestamp: "Must be like 2030-01-31 or 2030-01-31T09:00Z",
  chooseAtLeast: (min) => `Choose at least ${countOf(min, "item")}`,
  chooseAtMost: (max) => `Choose at most ${countOf(max, "item")}`,
  stillLoading: "The ticked branches are still loading",
  doesNotExist: "Does not exist",
  mustBeFile: "Must be a file",
  mustBeFolder: "Must be a folder",
  homeUnknown: "The home folder is not known: type the whole path",
  cannotRead: (path, reason) => `Cannot read ${path}: ${reason}`,

  yesOrNo: (yes, no) => `${yes} or ${no.toLowerCase()}`,
  mustBeYesOrNo: (yes, no) => `Must be ${yes.toLowerCase()} or ${no.toLowerCase()}`,
  endWithEmptyLine: "End with an empty line.",
  unchanged: "unchanged",
  searchFor: "Search for",
  unfoldBranch: (label) => `Open ${label}`,
  chooseByNumber: (count) => `A number from 1 to ${count}`,
  chooseByNumbers: (count) => `Numbers from 1 to ${count}, with commas, or 0 for none`,
  notAChoice: "That is not one of the choices",
  ambiguousChoice: "Several have that name: give a number",
  nothingToChoose: "There is nothing to choose",
  notOneOf: (given, choices) => `${given} is not one of ${choices}`,

  skipped: (reason) => reason ? `skipped: ${reason}` : "skipped",
  duration,
  taskCount: (count, state) => `${count} ${state}`,
  linesOmitted: (count) => `${countOf(count, "line")} omitted`,
  attempt: (attempt) => `attempt ${attempt}`,
  causedBy: "Caused by:",
  progressDone: "done",
  stalled: "stalled",
  timeLeft: (time) => `${time} left`,
  perSecond: (amount) => `${amount}/s`,

  omitted,
  noTotal: "(has text)",
  rowHeader: "Row",
  keysHeader: "Keys",
  valuesHeader: "Values",
  columnHeader: (number) => `Col. ${number}`,
  rowCount: (count) => countOf(count, "row"),
  columnCount: (count) => countOf(count, "column"),
  groupCount: (count) => countOf(count, "group"),
  groupSizeHeader: "rows",
  moreChildren: (count, isAtLeast) => `${count}${isAtLeast ? "+" : ""} more`,
  circular: "Circular",
  anonymous: "anonymous",
  stoppedAtLevels: (limit) => `stopped at ${limit} levels`,
  stoppedAtLines: (limit) => `stopped at ${limit} lines`,
  linesHidden: (count) => `${countOf(count, "line")} hidden`,
  messagesDropped: (count) => `${countOf(count, "earlier message")} dropped`,
  noteAlert: "Note",
  tipAlert: "Tip",
  importantAlert: "Important",
  warningAlert: "Warning",
  cautionAlert: "Caution",
  image: "image",
  noNewline: "No newline at end of file",
};
