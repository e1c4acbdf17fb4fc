/**
 * Finds each function that a source file defines with one of the helpers below, and passes the
 * helper what only the source can tell it: the function's names, and its kernel.
 */
import { relative } from "node:path";
import type { Derived } from "@ogive/core-factory";
import ts from "typescript";
import type { Plugin } from "vite";
import { packageHolding, ROOT } from "../workspace.js";
import { derive } from "./derive.js";
import { Module } from "./modules.js";
import { Underivable } from "./values.js";

/** The number of arguments before the one that is added, and what kind of kernel is derived. */
const HELPERS: Record<string, [position: number, kernel?: "function" | "sampler"]> = {
  formsOf: [2, "function"],
  formsFrom: [3, "function"],
  unaryOf: [2, "function"],
  drawsOf: [3, "sampler"],
  familyMoments: [2],
  converting: [1],
};

const USES_HELPER = new RegExp(`=\\s+(${Object.keys(HELPERS).join("|")})\\(`);

export interface Found extends Derived {
  isSampler: boolean;
  /** If it stays scalar, the construct that is the cause, and its place. */
  obstacle?: string;
}

export interface Attached {
  code: string;
  functions: Found[];
}

function declarationsIn({ statements }: ts.SourceFile): ts.VariableDeclaration[] {
  return statements
    .filter(ts.isVariableStatement)
    .flatMap(({ declarationList }) => declarationList.declarations);
}

/** The labels in a type such as `Forms<[x: number, rate: number]>`, or `typeof` one such. */
function argumentsOf({ type, name }: ts.VariableDeclaration): string[] {
  if (type && ts.isTypeQueryNode(type)) {
    const isSame = (other: ts.VariableDeclaration): boolean =>
      other.name.getText() === type.exprName.getText();
    return declarationsIn(type.getSourceFile()).filter(isSame).flatMap(argumentsOf);
  }
  if (!type || !ts.isTypeReferenceNode(type)) {
    throw new Error(`${placeOf(name)}: ${name.getText()} needs a type that names its arguments`);
  }
  const [tuple] = type.typeArguments ?? [];
  if (!tuple || !ts.isTupleTypeNode(tuple)) return ["x"];
  if (tuple.elements.length > 5) throw new Error(`${placeOf(name)}: five arguments is the limit`);
  return tuple.elements.map((element) => element.getText().split(":")[0]);
}

function placeOf(node: ts.Node): string {
  const source = node.getSourceFile();
  const { line } = source.getLineAndCharacterOfPosition(node.getStart());
  return `${relative(ROOT, source.fileName)}:${line + 1}`;
}

function causeOf({ place, message }: Underivable): string {
  if (!place) return message;
  return `${placeOf(place)}: \`${place.getText().split("\n")[0].slice(0, 50)}\`: ${message}`;
}

export function attach(file: string, code: string): Attached {
  const functions: Found[] = [];
  if (!packageHolding(file) || !USES_HELPER.test(code)) return { code, functions };
  const module = new Module(file, code);
  // From the end, so that an edit moves none of those still to come. No edit adds a line.
  for (const declaration of declarationsIn(module.source).reverse()) {
    const call = declaration.initializer;
    if (!call || !ts.isCallExpression(call) || !HELPERS[call.expression.getText()]) continue;
    const [position, kernel] = HELPERS[call.expression.getText()];
    const derived: Derived = { name: declaration.name.getText(), args: argumentsOf(declaration) };
    const isSampler = kernel === "sampler";
    try {
      const count = derived.args.length - (isSampler ? 0 : 1);
      const f = kernel && module.find(derived.name)?.value;
      if (f) derived.program = derive(f, count, isSampler);
      functions.unshift({ ...derived, isSampler });
    } catch (error) {
      if (!(error instanceof Underivable)) throw error;
      functions.unshift({ ...derived, isSampler, obstacle: causeOf(error) });
    }
    const record = JSON.stringify(derived);
    const added = `${", undefined".repeat(position - call.arguments.length)}, ${record}`;
    const [start, end] = [call.getStart(), (call.arguments.at(-1) as ts.Node).end];
    // The mark lets a bundler drop a function that is not used, and its kernel with it.
    code = `${code.slice(0, start)}/* @__PURE__ */ ${code.slice(start, end)}${added}${code.slice(end)}`;
  }
  return { code, functions };
}

/** The same for the tests and the site, which load the library from its source. */
export function attachKernels(): Plugin {
  return { name: "attach-kernels", enforce: "pre", transform: (code, id) => attach(id, code).code };
}
