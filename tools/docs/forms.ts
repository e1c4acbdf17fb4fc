/** The ways to call an export, read from its type. */
import ts from "typescript";

export interface Form {
  code: string;
  /** What the form is for, unless it is the plain call. */
  note?: string;
}

export interface Parameter {
  name: string;
  type: string;
  optional: boolean;
  text: string;
}

const printer = ts.createPrinter({ removeComments: true });
const blank = ts.createSourceFile("", "", ts.ScriptTarget.Latest);

export function parametersOf(signature: ts.Signature, checker: ts.TypeChecker): Parameter[] {
  const declared = checker.signatureToSignatureDeclaration(
    signature,
    ts.SyntaxKind.CallSignature,
    undefined,
    ts.NodeBuilderFlags.NoTruncation,
  );
  const print = (node: ts.Node): string => printer.printNode(ts.EmitHint.Unspecified, node, blank);
  return (declared?.parameters ?? []).map(({ name, type, questionToken, dotDotDotToken }) => ({
    name: (dotDotDotToken ? "..." : "") + (ts.isIdentifier(name) ? name.text : "options"),
    type: type ? print(type).replace(/\s+/g, " ").replace(" | undefined", "") : "unknown",
    optional: Boolean(questionToken),
    text: "",
  }));
}

function namesOf(signature: ts.Signature, checker: ts.TypeChecker): string[] {
  return parametersOf(signature, checker).map(({ name, optional }) => name + (optional ? "?" : ""));
}

/** Whether the signature is one that maps over arrays. */
function takesArrays({ declaration }: ts.Signature): boolean {
  const [first] = declaration ? ts.getEffectiveTypeParameterDeclarations(declaration) : [];
  return /^(Arrays|Nested)\b/.test(first?.constraint?.getText() ?? "");
}

function callFormsOf(label: string, type: ts.Type, checker: ts.TypeChecker): Form[] {
  const signatures = type.getCallSignatures();
  const lists = signatures
    .map((each) => namesOf(each, checker))
    .filter((names, i) => !(takesArrays(signatures[i]) && names.join() === "...args"));
  const calls = [...new Set(lists.map((names) => `${label}(${names.join(", ")})`))];
  const plain = calls.map((code) => ({ code }));
  if (!signatures.some(takesArrays)) return plain;
  const required = lists[0].filter((name) => !name.endsWith("?"));
  const notes = [
    "Gives an array, with a result for each element.",
    "Any argument may be an array.",
  ];
  const arrays = required.slice(0, notes.length).map((name, i) => ({
    code: `${label}(${required.with(i, `[${name}1, ${name}2]`).join(", ")})`,
    note: notes[i],
  }));
  return [...plain, ...arrays];
}

export function docOf(symbol: ts.Symbol | ts.Signature, checker: ts.TypeChecker): string {
  return ts.displayPartsToString(symbol.getDocumentationComment(checker));
}

/** The text of each tag of that name. */
export function tagsOf(symbol: ts.Symbol, tag: string, checker: ts.TypeChecker): string[] {
  return symbol
    .getJsDocTags(checker)
    .filter(({ name }) => name === tag)
    .map(({ text }) => ts.displayPartsToString(text));
}

function firstSentence(symbol: ts.Symbol | ts.Signature, checker: ts.TypeChecker): string {
  return docOf(symbol, checker)
    .replace(/\s+/g, " ")
    .split(/(?<=\.) /)[0];
}

/** Each way to call the factory, and the forms of what it then gives. */
function factoriesOf(label: string, factory: ts.Symbol, checker: ts.TypeChecker): Form[] {
  const signatures = checker.getTypeOfSymbol(factory).getCallSignatures();
  return signatures.flatMap((signature) => [
    {
      code: `f = ${label}.factory(${namesOf(signature, checker).join(", ")})`,
      note: firstSentence(signature, checker) || firstSentence(factory, checker),
    },
    ...formsOf("f", signature.getReturnType(), checker),
  ]);
}

function isPublic({ valueDeclaration }: ts.Symbol): boolean {
  const flags = valueDeclaration ? ts.getCombinedModifierFlags(valueDeclaration) : 0;
  return !(flags & ts.ModifierFlags.NonPublicAccessibilityModifier);
}

/** The compiler's order for a `Pick` depends on what else it has checked. */
function inSourceOrder(properties: ts.Symbol[]): ts.Symbol[] {
  const nodeOf = ({ declarations }: ts.Symbol): ts.Node | undefined => declarations?.[0];
  const owners = properties.map((property) => nodeOf(property)?.parent);
  const owner = (property: ts.Symbol): number => owners.indexOf(nodeOf(property)?.parent);
  const place = (property: ts.Symbol): number => nodeOf(property)?.pos ?? 0;
  return properties.toSorted((a, b) => owner(a) - owner(b) || place(a) - place(b));
}

function methodsOf(
  label: string,
  type: ts.Type,
  checker: ts.TypeChecker,
  skipped: string[] = [],
): Form[] {
  const properties = type
    .getProperties()
    .filter((property) => isPublic(property) && !skipped.includes(property.name));
  return inSourceOrder(properties).flatMap((property) => {
    if (property.name === "factory") return factoriesOf(label, property, checker);
    const method = checker.getTypeOfSymbol(property);
    const [form] = callFormsOf(`${label}.${property.name}`, method, checker);
    return form ? [{ ...form, note: firstSentence(property, checker) }] : [];
  });
}

/** The plain call, the array form, and each method but those in `skipped`. */
export function formsOf(
  label: string,
  type: ts.Type,
  checker: ts.TypeChecker,
  skipped?: string[],
): Form[] {
  const [constructor] = type.getConstructSignatures();
  if (constructor) {
    const names = namesOf(constructor, checker);
    return [
      { code: `instance = new ${label}(${names.join(", ")})` },
      ...methodsOf("instance", constructor.getReturnType(), checker),
    ];
  }
  const calls = callFormsOf(label, type, checker);
  return calls.length > 0 ? [...calls, ...methodsOf(label, type, checker, skipped)] : [];
}
