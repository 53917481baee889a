// How a typed path is spelled, and where it leads.
import type { Folders } from "../../core/folders.ts";

/** Typed paths on one system, from one root. Nothing is normalized: `..` after a link is the system's to read. */
export class PathSpelling {
  readonly #isWindows: boolean;
  readonly #home: string | undefined;
  /** The root with a separator after it, or nothing. */
  readonly #base: string = "";

  constructor({ isWindows, home }: Pick<Folders, "isWindows" | "home">, root = "") {
    this.#isWindows = isWindows;
    this.#home = home;
    const base = this.locate(root);
    this.#base = this.split(base).name === "" ? base : base + this.separatorIn(base);
  }

  /** The folder of a path, with its separator, and the name after that. */
  split(path: string): { folder: string; name: string } {
    const windows = this.#isWindows
      ? Math.max(path.lastIndexOf("\\"), /^[a-z]:/i.test(path) ? 1 : -1)
      : -1;
    const at = Math.max(path.lastIndexOf("/"), windows) + 1;
    return { folder: path.slice(0, at), name: path.slice(at) };
  }

  /** The separator to go on with. On Windows that is the one that was typed last. */
  separatorIn(path: string): string {
    return this.#isWindows && !this.split(path).folder.endsWith("/") ? "\\" : "/";
  }

  /** Whether it begins with the `~` that stands for the home folder. */
  isFromHome(path: string): boolean {
    return (this.#isWindows ? /^~($|[\\/])/ : /^~($|\/)/).test(path);
  }

  /** The path that a text means, as the program can open it. */
  locate(text: string): string {
    if (this.isFromHome(text)) {
      const home = this.#home ?? "~", rest = text.slice(1);
      return home + (this.split(home).name === "" ? rest.slice(1) : rest);
    }
    const isAbsolute = (this.#isWindows ? /^([\\/]|[a-z]:)/i : /^\//).test(text);
    return isAbsolute ? text : this.#base + text;
  }

  /** The shortest text that {@link PathSpelling.locate} turns into a path that it has given. */
  shorten(path: string): string {
    const rest = path.slice(this.#base.length);
    return rest !== "" && this.locate(rest) === path ? rest : path;
  }
}
