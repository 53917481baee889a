// The record of everything that programs may rely on. `deno task api` adds what is new to it, and
// refuses to take anything out.
import { fileURLToPath } from "node:url";
import ts from "typescript";
import config from "../deno.json" with { type: "json" };
import { USAGE } from "../cli/arguments.ts";
import { signaturesOf } from "./api_signatures.ts";
import { ROOT } from "./programs.ts";

/** Where the record is kept. */
export const RECORD: URL = new URL("docs/api.txt", ROOT);

const HEADING =
  `# The public surface: each entry point's exports, each type's members, and each choice's values.
# Written by \`deno task api\`. A released word never leaves this file.
`;
/** An option of an option of an argument is as deep as unnamed types go. */
const MAX_DEPTH = 4;

/** For each entry point, type or member, the words that it offers. */
type Surface = Map<string, Set<string>>;

class Surveyor {
  readonly surface: Surface = new Map();
  readonly #checker: ts.TypeChecker;
  readonly #program: ts.Program;
  readonly #exported = new Set<ts.Symbol>();

  constructor(files: string[]) {
    this.#program = ts.createProgram(files, {
      strict: true,
      noEmit: true,
      allowImportingTsExtensions: true,
      target: ts.ScriptTarget.ESNext,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
      types: [],
    });
    this.#checker = this.#program.getTypeChecker();
  }

  add(owner: string, word: string): void {
    this.surface.set(owner, (this.surface.get(owner) ?? new Set<string>()).add(word));
  }

  addEntryPoint(name: string, file: string): void {
    const checker = this.#checker;
    const module = checker.getSymbolAtLocation(this.#program.getSourceFile(file)!)!;
    for (const symbol of checker.getExportsOfModule(module)) {
      this.add(name, symbol.name);
      const isAlias = symbol.flags & ts.SymbolFlags.Alias;
      this.#exported.add(isAlias ? checker.getAliasedSymbol(symbol) : symbol);
    }
  }

  addExports(): void {
    for (const symbol of this.#exported) {
      const { name, flags } = symbol;
      if (flags & ts.SymbolFlags.Type) {
        this.#addType(name, this.#checker.getDeclaredTypeOfSymbol(symbol), 0);
      }
      if (flags & ts.SymbolFlags.Value) {
        this.#addType(name, this.#checker.getTypeOfSymbol(symbol), 0);
      }
    }
  }

  signatures(): string[] {
    return [...this.#exported].flatMap(signaturesOf).sort();
  }

  #isPublic({ name, declarations: [declaration] = [] }: ts.Symbol): boolean {
    // The actions of a keymap are mapped from a union, and so are declared nowhere.
    return declaration === undefined || !/^(#|__)/.test(name) &&
        !this.#program.isSourceFileDefaultLibrary(declaration.getSourceFile()) &&
        !(ts.getCombinedModifierFlags(declaration) &
          ts.ModifierFlags.NonPublicAccessibilityModifier);
  }

  #addType(owner: string, type: ts.Type, depth: number): void {
    const checker = this.#checker;
    const isNamed = (named: ts.Type) => this.#exported.has(named.aliasSymbol ?? named.symbol);
    // An exported type has a line of its own.
    if (depth > MAX_DEPTH || (depth > 0 && isNamed(type) && !owner.endsWith(".keymap"))) return;
    if (type.isStringLiteral()) return this.add(owner, JSON.stringify(type.value));
    if (type.isUnion()) return type.types.forEach((one) => this.#addType(owner, one, depth || 1));
    if (checker.isArrayType(type)) {
      return this.#addType(owner, checker.getTypeArguments(type as ts.TypeReference)[0], depth + 1);
    }
    for (const { parameters } of [...type.getCallSignatures(), ...type.getConstructSignatures()]) {
      parameters.forEach((parameter, index) => {
        this.#addType(`${owner}(${index})`, checker.getTypeOfSymbol(parameter), depth + 1);
      });
    }
    for (const member of checker.getPropertiesOfType(type).filter((one) => this.#isPublic(one))) {
      this.add(owner, member.name);
      // An inherited member is described under the type that declares it.
      const parent = member.declarations?.[0]?.parent;
      const declarer = parent ? checker.getTypeAtLocation(parent) : type;
      if (declarer.symbol !== type.symbol && isNamed(declarer) && member.name !== "keymap") {
        continue;
      }
      this.#addType(`${owner}.${member.name}`, checker.getTypeOfSymbol(member), depth + 1);
    }
  }
}

/** The record as it would be written now. */
export function currentRecord(): string {
  const entries = Object.entries(config.exports)
    .map(([name, file]) => [config.name + name.slice(1), fileURLToPath(new URL(file, ROOT))]);
  const surveyor = new Surveyor(entries.map(([, file]) => file));
  for (const [name, file] of entries) surveyor.addEntryPoint(name, file);
  surveyor.addExports();
  for (const [flag] of USAGE.matchAll(/--[a-z-]+/g)) surveyor.add("examples/view.ts", flag);
  const lines = Array.from(
    surveyor.surface,
    ([owner, words]) => `${owner}: ${[...words].sort().join(" ")}`,
  );
  return `${HEADING}${lines.sort().join("\n")}\n\n# Signatures.\n${
    surveyor.signatures().join("\n")
  }\n`;
}

function factsOf(record: string): Set<string> {
  return new Set(
    Array.from(record.matchAll(/^([^#\s]+): (.*)$/gm))
      .flatMap(([, owner, words]) => words.split(" ").map((word) => `${owner}: ${word}`)),
  );
}

/** What one record has that a later one lacks. */
export function losses(earlier: string, later: string): string[] {
  return [...factsOf(earlier).difference(factsOf(later))];
}

/** The signatures of one record that a later one has in another form, or not at all. */
export function changedSignatures(earlier: string, later: string): string[] {
  const [old, now] = [earlier, later].map((record) => new Set(record.match(/^[^#\s]+ = .*$/gm)));
  return [...old.difference(now)];
}

if (import.meta.main) {
  const record = currentRecord(), lost = losses(await Deno.readTextFile(RECORD), record);
  if (lost.length > 0) {
    console.error(`Programs rely on these, so they must stay:\n${lost.join("\n")}`);
    Deno.exit(1);
  }
  const changed = changedSignatures(await Deno.readTextFile(RECORD), record);
  if (changed.length > 0 && !Deno.args.includes("--widened")) {
    console.error(
      `These have changed. If no program can break, say --widened:\n${changed.join("\n")}`,
    );
    Deno.exit(1);
  }
  await Deno.writeTextFile(RECORD, record);
}
