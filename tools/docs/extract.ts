/** Reads each package's exports and their TSDoc. */
import { dirname, join } from "node:path";
import ts from "typescript";
import type { Step } from "../../lib/ogive/src/catalog.js";
import { outlineOf } from "../outline.js";
import { type Package, packages } from "../workspace.js";

export interface Parameter {
  name: string;
  type: string;
  optional: boolean;
  text: string;
}

export interface ExportDoc {
  name: string;
  summary: string;
  /** The call, then its other forms. Empty for a constant. */
  signatures: string[];
  parameters: Parameter[];
  returns: string;
  example: Step[];
}

export interface PackageDoc {
  pkg: Package;
  main: string | undefined;
  description: string;
  exports: ExportDoc[];
  related: Package[];
}

const FORMS = ["factory", "strided", "ndarray"];

/** An indented line, or one that closes a bracket, continues the statement above it. */
function stepsOf(example: string): Step[] {
  return example
    .split(/\n(?![\s)\]}])/)
    .filter((statement) => statement.trim())
    .map((statement) => {
      const [code, result] = statement.trim().split(/; \/\/ => /);
      return { code: code.replace(/;$/, ""), result };
    });
}

function parametersOf(signature: ts.Signature, checker: ts.TypeChecker): Parameter[] {
  const declared = checker.signatureToSignatureDeclaration(
    signature,
    ts.SyntaxKind.CallSignature,
    undefined,
    ts.NodeBuilderFlags.NoTruncation,
  );
  const printer = ts.createPrinter({ removeComments: true });
  const blank = ts.createSourceFile("", "", ts.ScriptTarget.Latest);
  const print = (node: ts.Node): string => printer.printNode(ts.EmitHint.Unspecified, node, blank);
  return (declared?.parameters ?? []).map(({ name, type, questionToken, dotDotDotToken }) => ({
    name: (dotDotDotToken ? "..." : "") + (ts.isIdentifier(name) ? name.text : "options"),
    type: type ? print(type).replace(/\s+/g, " ").replace(" | undefined", "") : "unknown",
    optional: Boolean(questionToken),
    text: "",
  }));
}

/** The symbol that holds the docs. For `export const { mean } = moments`, it is the property. */
function documented(symbol: ts.Symbol, checker: ts.TypeChecker): ts.Symbol {
  const declaration = symbol.valueDeclaration;
  if (!declaration || !ts.isBindingElement(declaration)) return symbol;
  return checker.getTypeAtLocation(declaration.parent).getProperty(symbol.name) ?? symbol;
}

function describe(exported: ts.Symbol, checker: ts.TypeChecker): ExportDoc | undefined {
  const { name } = exported;
  const symbol =
    exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
  if (!(symbol.flags & ts.SymbolFlags.Value)) return undefined;
  const type = checker.getTypeOfSymbol(symbol);
  const tags = (tag: string): string[] =>
    symbol
      .getJsDocTags(checker)
      .filter((found) => found.name === tag)
      .map((found) => ts.displayPartsToString(found.text));
  const calls = (label: string, callable: ts.Type): string[] =>
    callable.getCallSignatures().flatMap((signature) => {
      const names = parametersOf(signature, checker).map((p) => p.name + (p.optional ? "?" : ""));
      // The array form has the same arguments as the plain call.
      const isArrayForm = signature.typeParameters && names.join() === "...args";
      return isArrayForm ? [] : `${label}(${names.join(", ")})`;
    });
  const forms = FORMS.flatMap((form) => {
    const property = type.getProperty(form);
    return property ? calls(`${name}.${form}`, checker.getTypeOfSymbol(property)) : [];
  });
  const texts = new Map(
    tags("param").map((tag) => [tag.split(" ")[0], tag.replace(/^\S+ (- )?/, "")]),
  );
  const [signature] = type.getCallSignatures();
  return {
    name,
    summary: ts.displayPartsToString(documented(symbol, checker).getDocumentationComment(checker)),
    signatures: [...new Set([...calls(name, type), ...forms])],
    parameters: (signature ? parametersOf(signature, checker) : []).map((parameter) => ({
      ...parameter,
      text: texts.get(parameter.name.replace("...", "")) ?? "",
    })),
    returns: tags("returns").join(" "),
    example: tags("example").flatMap(stepsOf),
  };
}

/** A family's other packages; elsewhere, those whose names hold or are held by this one's. */
function relatedTo(pkg: Package): Package[] {
  const leaf = ({ path }: Package): string => path.slice(path.lastIndexOf("/") + 1);
  const isRelated = (other: Package): boolean =>
    pkg.group === "dists"
      ? dirname(other.path) === dirname(pkg.path)
      : other.group !== "dists" &&
        (other.group === "core") === (pkg.group === "core") &&
        (leaf(other).includes(leaf(pkg)) || leaf(pkg).includes(leaf(other)));
  return packages.filter((other) => other !== pkg && isRelated(other));
}

export function extractDocs(program: ts.Program): PackageDoc[] {
  const checker = program.getTypeChecker();
  return packages.map((pkg) => {
    const { main, description } = outlineOf(pkg);
    const index = program.getSourceFile(join(pkg.folder, "src", "index.ts"));
    const module = index && checker.getSymbolAtLocation(index);
    if (!module) throw new Error(`${pkg.name} exports nothing`);
    const exports = checker
      .getExportsOfModule(module)
      .filter(({ name }) => name !== "default")
      .flatMap((symbol) => describe(symbol, checker) ?? [])
      .sort((a, b) => Number(b.name === main) - Number(a.name === main));
    // A companion's parameters mean what the main function's do.
    for (const parameter of exports
      .slice(main ? 1 : exports.length)
      .flatMap((doc) => doc.parameters)) {
      parameter.text ||=
        exports[0].parameters.find(({ name }) => name === parameter.name)?.text ?? "";
    }
    return { pkg, main, description, exports, related: relatedTo(pkg) };
  });
}
