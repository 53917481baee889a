// The declarations of exported things, each on one line, without comments, bodies or private parts.
import ts from "typescript";

const printer = ts.createPrinter({ removeComments: true });

function textOf(node: ts.Node | undefined): string {
  if (!node) return "";
  return printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()).replace(
    /\s+/g,
    " ",
  );
}

function listOf(nodes: readonly ts.Node[] | undefined, open: string, close: string): string {
  return nodes ? open + nodes.map(textOf).join(", ") + close : "";
}

/** A parameter's name and its default are no part of what a caller relies on. */
function signatureOf({ typeParameters, parameters, type }: ts.SignatureDeclaration): string {
  const given = parameters.map(({ dotDotDotToken, questionToken, initializer, type }) =>
    (dotDotDotToken ? "..." : "") + (textOf(type) || `typeof ${textOf(initializer)}`) +
    (questionToken || initializer ? "?" : "")
  );
  return `${listOf(typeParameters, "<", ">")}(${given.join(", ")}) => ${textOf(type) || "void"}`;
}

/** The body under a list of overloads cannot be called. */
function isImplementation(node: ts.Node, siblings: readonly ts.Node[]): boolean {
  const nameOf = (one: ts.Node) => textOf((one as ts.NamedDeclaration).name);
  return "body" in node && node.body !== undefined &&
    siblings.some((other) =>
      other.kind === node.kind && other !== node && nameOf(other) === nameOf(node)
    );
}

function memberLines(
  owner: string,
  members: readonly (ts.ClassElement | ts.TypeElement)[],
): string[] {
  return members.flatMap((member) => {
    const flags = ts.getCombinedModifierFlags(member), name = textOf(member.name);
    const isHidden = name[0] === "#" || flags & ts.ModifierFlags.NonPublicAccessibilityModifier;
    if (isHidden || ts.isClassStaticBlockDeclaration(member) || isImplementation(member, members)) {
      return [];
    }
    const { type, questionToken } = member as ts.PropertySignature;
    const marks = [
      flags & ts.ModifierFlags.Static && "static ",
      flags & ts.ModifierFlags.Readonly && "readonly ",
      questionToken && "optional ",
    ];
    return `${owner}.${name} = ${marks.filter(Boolean).join("")}${
      ts.isFunctionLike(member) ? signatureOf(member) : textOf(type)
    }`;
  });
}

/** The lines that record one export. */
export function signaturesOf({ name, declarations = [] }: ts.Symbol): string[] {
  return declarations.flatMap((node) => {
    if (ts.isFunctionDeclaration(node)) {
      return isImplementation(node, declarations) ? [] : `${name} = ${signatureOf(node)}`;
    }
    const { typeParameters, type } = node as ts.TypeAliasDeclaration,
      head = `${name} = ${listOf(typeParameters, "<", "> ")}`;
    if (!ts.isInterfaceDeclaration(node) && !ts.isClassDeclaration(node)) {
      return head + textOf(type);
    }
    const kind = [
      ts.isClassDeclaration(node) ? "class" : "interface",
      ...(node.heritageClauses ?? []).map((clause) => textOf(clause).trim()),
    ];
    return [head + kind.join(" "), ...memberLines(name, node.members)];
  });
}
