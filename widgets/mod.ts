/**
 * Widgets, layouts, windows and dialogs, for full-screen apps and for single questions.
 *
 * ```ts
 * import { equal } from "node:assert/strict";
 * import { TestTerminal } from "@mullion/term/terminal/testing";
 * import { app, button, input, rows } from "@mullion/term/widgets";
 *
 * const name = input({ label: "Name" }), done = button("Done");
 * const ui = app<string>(rows([name, done]));
 * done.on("press", () => ui.exit(name.value));
 *
 * const terminal = new TestTerminal();
 * const result = ui.run({ terminal });
 * terminal.send("Ada\t\r");
 * equal(await result, "Ada");
 * ```
 *
 * @module
 */
export { app } from "./app/app.ts";
export type { ChooseOptions, ConfirmOptions, DialogOptions, PickOptions } from "./app/dialog.ts";
export type * from "./app/options.ts";
export type { ToastOptions } from "./app/toasts.ts";
export type { AppWindow, WindowEvents, WindowOptions } from "./app/window.ts";
export type { BoxOptions } from "./box.ts";
export {
  type Button,
  button,
  type ButtonEvents,
  type ButtonOptions,
  type ToggleButton,
  toggleButton,
  type ToggleButtonEvents,
  type ToggleButtonOptions,
} from "./button.ts";
export { type Canvas, canvas, type CanvasEvents, type CanvasOptions } from "./canvas.ts";
export { checkbox } from "./fields/checkbox.ts";
export type { ChoiceField } from "./fields/choice.ts";
export { comboBox, type ComboBoxOptions } from "./fields/combo_box.ts";
export type { Field, FieldEvents, FieldOptions, Validator } from "./fields/field.ts";
export {
  type Form,
  form,
  type FormEvents,
  type FormFields,
  type FormOptions,
  type FormValues,
} from "./fields/form.ts";
export type { StandardSchema } from "./fields/schema.ts";
export type { Suggest } from "./text/suggestions.ts";
export type { AsyncValidator } from "./fields/slow_check.ts";
export { type RadioGroup, radioGroup, type RadioGroupOptions } from "./fields/radio_group.ts";
export {
  type Gallery,
  gallery,
  type GalleryEvents,
  type GalleryOptions,
  type GalleryPage,
} from "./gallery.ts";
export { type Label, label, type LabelOptions } from "./label.ts";
export { type Anchor, anchored, type AnchoredItem } from "./layout/anchored.ts";
export { type Container, container, type ContainerOptions } from "./layout/container.ts";
export type { Layout, Percent } from "./layout/layout.ts";
export type { Placement, Side } from "./layout/placement.ts";
export {
  columns,
  rows,
  type SplitItem,
  type SplitLayout,
  type SplitOptions,
  type SplitSize,
} from "./layout/split.ts";
export {
  type ListBox,
  listBox,
  type ListBoxOptions,
  type ListValue,
  type MultipleListBoxOptions,
} from "./list_box.ts";
export {
  type ProgressBar,
  progressBar,
  type ProgressBarOptions,
  type ProgressFigure,
} from "./progress/progress_bar.ts";
export type { Variant } from "./shell.ts";
export { type Spinner, spinner, type SpinnerOptions } from "./progress/spinner.ts";
export type {
  CellEdit,
  EditableColumn,
  TableSort,
  TableView,
  TableViewAction,
  TableViewEvents,
  TableViewOptions,
} from "./table_view/options.ts";
export { tableView } from "./table_view/table_view.ts";
export { type Tabs, tabs, type TabsOptions, type TabsPage } from "./tabs/tabs.ts";
export { input, type InputOptions, type NumberInputOptions } from "./text/input.ts";
export { pager } from "./text/pager.ts";
export type { Pager, PagerAction, PagerOptions } from "./text/pager_options.ts";
export { textArea, type TextAreaOptions } from "./text/text_area.ts";
export type { TextField, TextFieldOptions } from "./text/text_field.ts";
export type {
  TreeView,
  TreeViewAction,
  TreeViewEvents,
  TreeViewOptions,
} from "./tree_view/options.ts";
export { treeView } from "./tree_view/tree_view.ts";
export type { Widget, WidgetOptions, WidgetStyles } from "./widget.ts";
export type { FormField } from "./fields/form_field.ts";
