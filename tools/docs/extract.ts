/** Reads each package's exports and their TSDoc. */
import { join } from "node:path";
import ts from "typescript";
import type { Call } from "@ogive/cli-catalog/calls";
import type { Step } from "@ogive/cli-catalog";
import { outlineOf } from "../outline.js";
import { type Package, packages } from "../workspace.js";
import { callsOf } from "./calls.js";
import { docOf, type Form, formsOf, type Parameter, parametersOf, tagsOf } from "./forms.js";
import { relatedTo } from "./related.js";

export interface ExportDoc {
  name: string;
  summary: string;
  isClass: boolean;
  /** The call, then its other forms. Empty for a constant. */
  forms: Form[];
  /** Its first signature as a declaration, if that needs no import that the package lacks. */
  call: string | undefined;
  parameters: Parameter[];
  /** How the command line calls it with data. Empty if it takes none. */
  calls: Call[];
  returns: string;
  example: Step[];
}

export interface TypeDoc {
  name: string;
  parameters: { name: string; text: string }[];
}

export interface PackageDoc {
  pkg: Package;
  main: string | undefined;
  description: string;
  exports: ExportDoc[];
  types: TypeDoc[];
  related: Package[];
}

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

function original(symbol: ts.Symbol, checker: ts.TypeChecker): ts.Symbol {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

function describeType(exported: ts.Symbol, checker: ts.TypeChecker): TypeDoc | undefined {
  const { flags, declarations = [] } = original(exported, checker);
  if (!(flags & ts.SymbolFlags.Type)) return undefined;
  const declaration = declarations.find((node) => !ts.isVariableDeclaration(node));
  const parameters = (declaration as ts.InterfaceDeclaration).typeParameters ?? [];
  return {
    name: exported.name,
    parameters: [...parameters].map((node) => ({ name: node.name.text, text: node.getText() })),
  };
}

const needsImport = (text: string): boolean => /[:|&<>,[] ?(?!ArrayLike<)[A-Z]|import\(/.test(text);

/** A signature without its optional parameters, and with aliases spelled out. */
function shortened(signature: ts.Signature, file: ts.Node, checker: ts.TypeChecker): string {
  const flags = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.InTypeAlias;
  // The usual kind of data stands for all, which the shared signatures still take.
  const spelled = (type: ts.Type): string =>
    type.aliasSymbol?.name === "DataLike"
      ? "ArrayLike<number>"
      : checker.typeToString(type, file, flags);
  const required = parametersOf(signature, checker).flatMap(({ name, optional }, i) =>
    optional ? [] : `${name}: ${spelled(signature.getTypeParameterAtPosition(i))}`,
  );
  return `(${required.join(", ")}): ${spelled(signature.getReturnType())}`;
}

/** A signature with no types of its own to import, or with only those that `file` declares it by. */
function declared(
  signature: ts.Signature,
  file: ts.Node,
  checker: ts.TypeChecker,
): string | undefined {
  const text = checker.signatureToString(signature, file, ts.TypeFormatFlags.NoTruncation);
  if (signature.declaration?.getSourceFile() === file || !needsImport(text)) return text;
  if (signature.typeParameters || text.includes("...")) return undefined;
  const short = shortened(signature, file, checker);
  return needsImport(short) ? undefined : short;
}

/** The symbol that holds the docs. For `export const { mean } = moments`, it is the property. */
function documented(symbol: ts.Symbol, checker: ts.TypeChecker): ts.Symbol {
  const declaration = symbol.valueDeclaration;
  if (!declaration || !ts.isBindingElement(declaration)) return symbol;
  return checker.getTypeAtLocation(declaration.parent).getProperty(symbol.name) ?? symbol;
}

/** The overload that has the most of the parameters that the comment describes, or the first such. */
function describedBy(
  texts: Map<string, string>,
  signatures: readonly ts.Signature[],
): ts.Signature | undefined {
  const count = ({ parameters }: ts.Signature): number =>
    parameters.filter(({ name }) => texts.has(name)).length;
  return signatures.toSorted((a, b) => count(b) - count(a))[0];
}

function describe(exported: ts.Symbol, siblings: string[], checker: ts.TypeChecker): ExportDoc {
  const { name } = exported;
  const symbol = original(exported, checker);
  const type = checker.getTypeOfSymbol(symbol);
  const tags = (tag: string): string[] => tagsOf(symbol, tag, checker);
  const texts = new Map(
    tags("param").map((tag) => [tag.split(" ")[0], tag.replace(/^\S+ (- )?/, "")]),
  );
  const [call] = type.getCallSignatures();
  const [constructor] = type.getConstructSignatures();
  const signature = constructor ?? describedBy(texts, type.getCallSignatures());
  const file = symbol.valueDeclaration?.getSourceFile();
  return {
    name,
    summary: docOf(documented(symbol, checker), checker),
    isClass: Boolean(constructor),
    forms: formsOf(name, type, checker, siblings),
    call: call && file && declared(call, file, checker),
    parameters: (signature ? parametersOf(signature, checker) : []).map((parameter) => ({
      ...parameter,
      text: texts.get(parameter.name.replace("...", "")) ?? "",
    })),
    calls: callsOf(symbol, checker),
    returns: tags("returns").join(" "),
    example: tags("example").flatMap(stepsOf),
  };
}

/** Explains each form once in a package, and lists once the forms of what its factories give. */
function abridge(exports: ExportDoc[]): void {
  const shown = new Set<string | undefined>();
  for (const doc of exports) {
    const { forms } = doc;
    doc.forms = forms
      .filter(({ code }) => !shown.has(code))
      .map(({ code, note }) => (shown.has(note) ? { code } : { code, note }));
    for (const { code, note } of forms) shown.add(code).add(note);
  }
}

export function extractDocs(program: ts.Program, owners: Package[] = packages): PackageDoc[] {
  const checker = program.getTypeChecker();
  return owners.map((pkg) => {
    const { main, description } = outlineOf(pkg);
    const index = program.getSourceFile(join(pkg.folder, "src", "index.ts"));
    const module = index && checker.getSymbolAtLocation(index);
    if (!module) throw new Error(`${pkg.name} exports nothing`);
    const symbols = checker.getExportsOfModule(module).filter(({ name }) => name !== "default");
    const names = symbols.map(({ name }) => name);
    const types = symbols.flatMap((symbol) => describeType(symbol, checker) ?? []);
    // A class that is exported as a type alone is no property of the module.
    const exports = symbols
      .filter(({ name }) => checker.getTypeOfSymbol(module).getProperty(name))
      .map((symbol) => describe(symbol, names, checker))
      .sort((a, b) => Number(b.name === main) - Number(a.name === main));
    // A companion's parameters mean what the main function's do.
    for (const parameter of exports
      .slice(main ? 1 : exports.length)
      .flatMap((doc) => doc.parameters)) {
      parameter.text ||=
        exports[0].parameters.find(({ name }) => name === parameter.name)?.text ?? "";
    }
    abridge(exports);
    return { pkg, main, description, exports, types, related: relatedTo(pkg) };
  });
}
