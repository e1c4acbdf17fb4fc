import { shortened } from "@ogive/estimate-text";
import { located, messageOf, type Source, type Span, SquiggleError } from "../errors.js";
import { LIMITS, pastLimit } from "../limits.js";
import { parse } from "../syntax/parse.js";
import { sourceOf } from "../syntax/tokens.js";
import type { Import } from "../syntax/tree.js";
import { checkUnits } from "../syntax/units.js";
import { Dict, dictOf, type Value, withTag } from "../values/value.js";
import { Compiler } from "./compile.js";
import type { Context } from "./context.js";
import type { Library } from "./library.js";

/**
 * Gives the text of the module `name`, which the module `from` imports. To have one module under
 * several names, as relative paths do, give its own name with the text.
 */
export type Load = (name: string, from: string) => string | Source | undefined;

export interface Module {
  result: Value | undefined;
  bindings: Dict;
  exports: Dict;
  /** Its last expression or statement. */
  ending: Span;
}

/** Runs a model and what it imports. Each module runs once, so its importers share its sources. */
export function evaluate(main: Source, context: Context, library: Library, load?: Load): Module {
  const finished = new Map<string, Dict>();
  const open: string[] = [];

  function read(path: string, from: string): Source {
    try {
      const found = load?.(path, from);
      const { name, text } =
        typeof found === "string" ? { name: path, text: found } : (found ?? {});
      if (typeof name === "string" && typeof text === "string") return sourceOf(name, text);
      throw new Error(load ? "there is no such module" : "no load function was given");
    } catch (cause) {
      throw new Error(`cannot import "${shortened(path)}": ${messageOf(cause)}`, { cause });
    }
  }

  function exportsOf({ path, span }: Import): Dict {
    try {
      const source = read(path, span.source.name);
      context.budget.work(source.text.length);
      if (open.includes(source.name)) {
        throw new Error(`the imports form a cycle: ${[...open, source.name].join(" -> ")}`);
      }
      if (open.length > LIMITS.imports) throw pastLimit(LIMITS.imports, "nested imports");
      const exports = finished.get(source.name) ?? run(source).exports;
      finished.set(source.name, exports);
      return exports;
    } catch (error) {
      throw located(error, span);
    }
  }

  function run(source: Source): Module {
    const program = parse(source);
    checkUnits(program);
    for (const typo of program.typos) context.warn(...typo);
    const compiler = new Compiler(context, library);
    const slots: Value[] = [];
    open.push(source.name);
    for (const each of program.imports) slots[compiler.scope.bind(each.name)] = exportsOf(each);
    open.pop();
    const steps = program.statements.map((statement) => compiler.statement(statement));
    const last = program.result && compiler.expression(program.result);
    compiler.names.check();
    const [bindings, exports] = [new Dict(), new Dict()];
    steps.forEach(([slot, code], i) => {
      const { name, isExported } = program.statements[i];
      const value = code(slots, []);
      if (isExported || exports.has(name)) {
        const place = dictOf({ sourceId: source.name, path: [name] });
        exports.set(name, withTag(value, "exportData", place));
      }
      bindings.set(name, (slots[slot] = value));
    });
    const ending = (program.result ?? program.statements.at(-1))?.span ?? {
      source,
      start: 0,
      end: 0,
    };
    return { result: last?.(slots, []), bindings, exports, ending };
  }

  try {
    return run(main);
  } catch (error) {
    throw error instanceof SquiggleError
      ? error
      : located(error, { source: main, start: 0, end: 0 });
  }
}
