import { shortened } from "@ogive/estimate-text";
import { located, messageOf, type Source, type Span, SquiggleError } from "../errors.js";
import { LIMITS, pastLimit } from "../limits.js";
import { parse } from "../syntax/parse.js";
import { sourceOf } from "../syntax/tokens.js";
import type { Import, Program } from "../syntax/tree.js";
import { checkUnits } from "../syntax/units.js";
import { fromHost, type HostValue } from "../values/from-host.js";
import { Dict, dictOf, type Value, withTag } from "../values/value.js";
import { Compiler } from "./compile.js";
import type { Context } from "./context.js";
import type { Library } from "./library.js";
import { checkOverrides, givenValues, type Overrides, overridden } from "./overrides.js";

/**
 * Gives the text of the module `name`, which the module `from` imports. To have one module under
 * several names, as relative paths do, give its own name with the text. For data, such as a table,
 * give the `value` that the import stands for.
 */
export type Load = (name: string, from: string) => string | Source | Data | undefined;

/** An import that is a value already, such as a table. */
export interface Data {
  name: string;
  value: HostValue;
}

export interface Module {
  result: Value | undefined;
  bindings: Dict;
  exports: Dict;
  /** Its last expression or statement. */
  ending: Span;
}

/** Runs a model and what it imports. Each module runs once, so its importers share its sources. */
export function evaluate(
  main: Source,
  context: Context,
  library: Library,
  load?: Load,
  overrides: Overrides = new Map(),
): Module {
  const finished = new Map<string, Value>();
  const open: string[] = [];

  function read(path: string, from: string): Source | Data {
    try {
      const found = load?.(path, from);
      const { name, text, value }: Partial<Source & Data> =
        typeof found === "string" ? { name: path, text: found } : (found ?? {});
      if (typeof name === "string" && typeof text === "string") return sourceOf(name, text);
      if (typeof name === "string" && value !== undefined) return { name, value };
      throw new Error(load ? "there is no such module" : "no load function was given");
    } catch (cause) {
      throw new Error(`cannot import "${shortened(path)}": ${messageOf(cause)}`, { cause });
    }
  }

  function exportsOf({ path, span }: Import): Value {
    try {
      const source = read(path, span.source.name);
      context.budget.work("text" in source ? source.text.length : 1);
      if (open.includes(source.name)) {
        throw new Error(`the imports form a cycle: ${[...open, source.name].join(" -> ")}`);
      }
      if (open.length > LIMITS.imports) throw pastLimit(LIMITS.imports, "nested imports");
      const exports =
        finished.get(source.name) ??
        ("text" in source ? run(source, parse(source)).exports : fromHost(source.value, context));
      finished.set(source.name, exports);
      return exports;
    } catch (error) {
      throw located(error, span);
    }
  }

  /** @param given - values for names that the program uses and does not bind */
  function run(source: Source, program: Program, given: Dict = new Dict()): Module {
    checkUnits(program);
    for (const typo of program.typos) context.warn(...typo);
    const compiler = new Compiler(context, library);
    const slots: Value[] = [];
    for (const [name, value] of given) slots[compiler.scope.bind(name)] = value;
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

  /** A fault that has no place of its own is put at the start of the model. */
  function placed<T>(step: () => T): T {
    try {
      return step();
    } catch (error) {
      throw error instanceof SquiggleError
        ? error
        : located(error, { source: main, start: 0, end: 0 });
    }
  }

  const program = placed(() => parse(main));
  checkOverrides(program, overrides);
  const given = givenValues(overrides, context);
  return placed(() => run(main, overridden(program, overrides), given));
}
