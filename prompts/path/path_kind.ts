// A question whose answer is a path.
import { pathOf } from "../../core/files.ts";
import { type Folders, systemFolders } from "../../core/folders.ts";
import { words } from "../../core/style.ts";
import { keyName, type TerminalEvent } from "../../terminal/internal.ts";
import { input } from "../../widgets/fields/internal.ts";
import type { Picker, QuestionKind } from "../kind.ts";
import type { AskPathOptions } from "../options.ts";
import { textKind } from "../typed_kinds.ts";
import { fieldPicker } from "../typed_picker.ts";
import { PathCompleter, reasonOf } from "./completer.ts";
import { PathSpelling } from "./spelling.ts";

/** Keys that come while a Tab waits for a folder go after what it completes, as in a shell. */
function withKeysInOrder(picker: Picker<string>): Picker<string> {
  const waiting: TerminalEvent[] = [], isTaking = () => picker.isBusy!(false);
  let isCatchingUp = false;
  picker.widget?.followers.push({
    redraw() {
      if (isCatchingUp) return;
      isCatchingUp = true;
      while (waiting.length > 0 && !isTaking()) picker.handle(waiting.shift()!);
      isCatchingUp = false;
    },
  });
  return {
    ...picker,
    isBusy: () => isTaking() || isCatchingUp,
    handle(event) {
      if (!isTaking()) return picker.handle(event);
      if (event.type !== "key" || keyName(event) !== "escape") return waiting.push(event) > 0;
      // Escape gives up on a folder that does not answer, and what was typed still arrives.
      picker.close!();
      for (const held of waiting.splice(0)) picker.handle(held);
      return true;
    },
  };
}

/** A path that is completed and checked where the program may read, and is plain text elsewhere. */
export function pathKind(
  options: AskPathOptions,
  folders: Folders = systemFolders(),
): QuestionKind<string> {
  const { kind, mustExist, required, root = "", value, default: fallback, history } = options;
  const spelling = new PathSpelling(folders, pathOf(root)), text = textKind(options);
  const locate = (typed: string) => typed && spelling.locate(typed);
  // An earlier answer has the root before it already.
  const typedFor = (start: string | undefined) =>
    start === value ? start : start && spelling.shorten(start);
  const faultOnDisk = (path: string) => {
    const state = folders.stateOf(path);
    if (state === "missing") return mustExist ? words().doesNotExist : undefined;
    if (state === "unknown" || state === (kind ?? state)) return undefined;
    return kind === "file" ? words().mustBeFile : words().mustBeFolder;
  };
  return {
    hasOwnDefault: text.hasOwnDefault,
    takeDefault: async (signal) => locate(await text.takeDefault!(signal)),
    convert: async (given, signal) => locate(await text.convert(given, signal)),
    askPlainly: async (lines, start, signal) =>
      locate(await text.askPlainly(lines, typedFor(start), signal)),
    open(start) {
      const completer = new PathCompleter(folders, spelling, kind === "folder");
      const field = input({
        value: typedFor(start),
        placeholder: fallback || options.placeholder,
        variant: "plain",
        history,
        suggest: (typed, { signal }) =>
          folders.mayRead(spelling.locate(spelling.split(typed).folder) || ".")
            ? completer.complete(typed, signal)
            : [],
      });
      const label = (whole: string) =>
        whole.slice(spelling.split(whole.slice(0, -1)).folder.length);
      const picker = withKeysInOrder(fieldPicker(field, { fallback, label }));
      return { ...picker, read: () => ({ value: locate(picker.read()!.value) }) };
    },
    fault(path) {
      if (path.trim() === "" && (required || mustExist)) return words().required;
      // Left as it is, it would name a folder called `~`.
      if (spelling.isFromHome(path) && folders.mayRead(path)) return words().homeUnknown;
      try {
        return path && (kind || mustExist) ? faultOnDisk(path) : undefined;
      } catch (error) {
        return words().cannotRead(path, reasonOf(error));
      }
    },
    spell: String,
  };
}
