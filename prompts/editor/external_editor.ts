// The user's own editor, run on some text.
import { readVariable } from "../../core/output.ts";
import { onExit } from "../../core/process.ts";
import {
  commandWords,
  mayRun,
  onTerminal,
  PrivateFile,
  startProgram,
  temporaryFolder,
} from "../../core/programs.ts";
import { errorText } from "../../core/values.ts";

/** What a shell exits with when it cannot run a program, or cannot find it. */
const NOT_RUN = [126, 127];

/** How an edit ended. `text` is what was last saved. */
export type Edit =
  | { outcome: "saved" | "interrupted"; text: string }
  | { outcome: "failed"; text: string; status: string }
  | { outcome: "unusable"; text: string; reason: string };

/** An editor that may be run. */
export interface ExternalEditor {
  readonly name: string;
  /** An abort stops the editor, and removes the file at once. */
  edit(text: string, fileName: string, signal: AbortSignal): Promise<Edit>;
}

/** The editor that the environment names, if it can be run with no question about a permission. */
export function findEditor(isOnOwnTerminal: boolean): ExternalEditor | undefined {
  const words = commandWords(readVariable("VISUAL")?.trim() || readVariable("EDITOR") || "");
  if (!words[0]) return undefined;
  const command = isOnOwnTerminal ? onTerminal(words) : words, folder = temporaryFolder();
  if (!command || !folder || !mayRun(words) || !mayRun(command)) return undefined;
  const run = async (file: PrivateFile, signal: AbortSignal): Promise<Edit> => {
    const program = startProgram([...command, file.path]);
    const giveUp = () => (program.stop(), file.remove()), undo = onExit(giveUp);
    signal.addEventListener("abort", giveUp);
    try {
      const ending = await program.ended, text = file.read().replace(/\r\n?/g, "\n");
      if (ending.signal === "SIGINT") return { outcome: "interrupted", text };
      if (ending.status === 0) return { outcome: "saved", text };
      const status = String(ending.signal ?? ending.status);
      return NOT_RUN.includes(ending.status!)
        ? { outcome: "unusable", text, reason: status }
        : { outcome: "failed", text, status };
    } finally {
      undo();
      signal.removeEventListener("abort", giveUp);
    }
  };
  return {
    name: words[0].split(/[\\/]/).at(-1)!,
    async edit(text, fileName, signal) {
      let file;
      try {
        signal.throwIfAborted();
        return await run(file = new PrivateFile(folder, fileName, text), signal);
      } catch (error) {
        return { outcome: "unusable", text, reason: errorText(error) };
      } finally {
        file?.remove();
      }
    },
  };
}
