// The names that a typed path may go on with.
import type { Folders } from "../../core/folders.ts";
import { words } from "../../core/style.ts";
import { beginsWith } from "../../widgets/fields/internal.ts";
import type { PathSpelling } from "./spelling.ts";

/** The most names that are offered. Of more, the first are kept, and typing finds the others. */
export const MOST_NAMES = 10_000;

interface Name {
  name: string;
  isFolder: boolean;
}

const byName = (a: Name, b: Name) => a.name < b.name ? -1 : 1;

/** Completes the last part of a path. It reads a folder once for as long as that part only grows. */
export class PathCompleter {
  readonly #folders: Folders;
  readonly #spelling: PathSpelling;
  readonly #onlyFolders: boolean;
  /** All the names in a folder that begin with `start`. */
  #known: { folder: string; start: string; names: Name[] } | undefined;

  constructor(folders: Folders, spelling: PathSpelling, onlyFolders: boolean) {
    this.#folders = folders;
    this.#spelling = spelling;
    this.#onlyFolders = onlyFolders;
  }

  /** Whole texts. That of a folder ends in a separator. */
  complete(text: string, signal: AbortSignal): string[] | Promise<string[]> {
    const spelling = this.#spelling, separator = spelling.separatorIn(text);
    if (spelling.isFromHome(text) && this.#folders.home === undefined) return [];
    if (text === "~") return [text + separator];
    const { folder, name: start } = spelling.split(text), known = this.#known;
    const spell = (names: Name[]) => {
      const fitting = names.filter(({ name }) =>
        beginsWith(name, start) && (start !== "" || !name.startsWith("."))
      );
      const isInCase = ({ name }: Name) => Number(name.startsWith(start));
      return fitting.sort((a, b) => isInCase(b) - isInCase(a)).map(({ name, isFolder }) =>
        // A file that is called `~` is not the home folder.
        (folder + name === "~" ? `.${separator}` : folder) + name + (isFolder ? separator : "")
      );
    };
    return known?.folder === folder && start.startsWith(known.start)
      ? spell(known.names)
      : this.#read(folder, start, signal).then(spell);
  }

  async #read(folder: string, start: string, signal: AbortSignal): Promise<Name[]> {
    const path = this.#spelling.locate(folder), names: Name[] = [];
    // The question's own theme is in force only until the first wait.
    const { cannotRead } = words();
    const keepFirst = () => names.sort(byName).splice(MOST_NAMES);
    try {
      for await (const { name, isFolder, isSymlink } of this.#folders.entriesOf(path || ".")) {
        if (signal.aborted) return [];
        if (names.length === 2 * MOST_NAMES) keepFirst();
        if (!beginsWith(name, start)) continue;
        const leadsOn = isFolder || (isSymlink && this.#isFolder(path + name));
        if (leadsOn || !this.#onlyFolders) names.push({ name, isFolder: leadsOn });
      }
    } catch (error) {
      throw new Error(cannotRead(path || ".", reasonOf(error)), { cause: error });
    }
    keepFirst();
    if (names.length < MOST_NAMES) this.#known = { folder, start, names };
    return names;
  }

  #isFolder(link: string): boolean {
    try {
      return this.#folders.stateOf(link) === "folder";
    } catch {
      // A link that leads in a circle is still a name.
      return false;
    }
  }
}

/** What the system has against a path, without the path and the number that runtimes add. */
export function reasonOf(error: unknown): string {
  const { message } = error as Error;
  return /^(?:[A-Z]+: )?(.*?)(?: \(os error|, \w+ '|: \w+ '|$)/s.exec(message)![1];
}
