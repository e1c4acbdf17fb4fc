import { parse } from "../syntax/parse.js";
import type { Expression } from "../syntax/tree.js";
import type { Value } from "../values/value.js";
import { Closure, type Template } from "./closure.js";
import { Compiler } from "./compile.js";
import type { Context } from "./context.js";
import type { Library } from "./library.js";

/** A function as text, which is how one is saved. */
export interface FunctionText {
  name: string;
  parameters: string[];
  /** Statements and then a result. */
  body: string;
}

/** Compiles a function that may use these outer names. */
export function templateOf(
  { name, parameters, body }: FunctionText,
  outerNames: Iterable<string>,
  context: Context,
  library: Library,
): Template {
  const source = { name: name || "function", text: body };
  const { imports, statements, result } = parse(source);
  if (!result || imports.length > 0)
    throw new TypeError("a function's body needs a result, and has no imports");
  const compiler = new Compiler(context, library);
  for (const outer of outerNames) compiler.scope.bind(outer);
  const block: Expression = {
    kind: "block",
    statements,
    result,
    span: { source, start: 0, end: body.length },
  };
  return compiler.template(name, parameters, block)[0];
}

/** A function from its text, so that a builtin can return one that can be saved. */
export function closureOf(
  text: FunctionText,
  captured: Record<string, Value>,
  context: Context,
  library: Library,
): Closure {
  const template = templateOf(text, Object.keys(captured), context, library);
  const parameters = text.parameters.map((name) => ({ name }));
  return new Closure(
    template,
    parameters,
    template.capturedNames.map((name) => captured[name]),
  );
}
