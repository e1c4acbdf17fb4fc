// What a program sets in place of a model's own definitions.
import { shortened } from "@ogive/estimate-text";
import { encloses, SquiggleError, suggestion } from "../errors.js";
import { parse } from "../syntax/parse.js";
import { sourceOf } from "../syntax/tokens.js";
import type { Expression, Program, Statement, Typo } from "../syntax/tree.js";
import { fromHost, type HostValue } from "../values/from-host.js";
import type { Dict } from "../values/value.js";
import type { Context } from "./context.js";

/** Text that stands for a variable's definition. */
export class Formula {
  constructor(readonly text: string) {}
}

/**
 * Marks text in the `bindings` of `run` as Squiggle, which may use the names above that variable.
 *
 * @example
 * run("a = 2; b = 1; a + b", { bindings: { b: expression("10 * a") } }).result; // => 22
 */
export function expression(text: string): Formula {
  if (typeof text !== "string") throw new TypeError(`text must be a string, not ${typeof text}`);
  return new Formula(text);
}

export type Overrides = ReadonlyMap<string, HostValue | Formula>;

/** The `bindings` of a run, without those that are undefined. */
export function overridesOf(bindings: object): Overrides {
  if (typeof bindings !== "object" || bindings === null || Array.isArray(bindings))
    throw new TypeError("bindings must be an object of values by name");
  const entries = bindings instanceof Map ? [...bindings] : Object.entries(bindings);
  return new Map(entries.filter(([, value]) => value !== undefined));
}

/** The name that holds the host's value for a variable. No model can write it. */
const givenName = (name: string): string => `the given ${name}`;

/** The values that the overridden program needs, by those names. */
export function givenValues(overrides: Overrides, context: Context): Dict {
  const values = new Map<string, HostValue>();
  for (const [name, given] of overrides)
    if (!(given instanceof Formula)) values.set(givenName(name), given);
  return fromHost(values, context) as Dict;
}

export function checkOverrides({ statements }: Program, overrides: Overrides): void {
  const names = new Set(statements.map(({ name }) => name));
  for (const name of overrides.keys()) {
    if (names.has(name)) continue;
    throw new RangeError(
      `the model has no variable ${shortened(name)} to set${suggestion(name, names)}`,
    );
  }
}

/** The program with these definitions. As in `make`, a name keeps its given value if it is bound again. */
export function overridden(program: Program, overrides: Overrides): Program {
  const typos = [...program.typos];
  const seen = new Set<string>();

  function valueFor({ name, span }: Statement, given: HostValue | Formula): Expression {
    if (seen.has(name)) return { kind: "name", name, span };
    seen.add(name);
    if (!(given instanceof Formula)) return { kind: "name", name: givenName(name), span };
    const source = sourceOf(`the value for ${name}`, given.text);
    const { imports, statements, result, typos: own } = parse(source);
    const whole = { source, start: 0, end: source.text.length };
    if (!result || imports.length > 0) throw new SquiggleError("expected an expression", whole);
    typos.push(...own);
    return { kind: "block", statements, result, span: whole };
  }

  const replaced: Statement[] = [];
  const statements = program.statements.map((statement) => {
    const given = overrides.get(statement.name);
    if (given === undefined) return statement;
    replaced.push(statement);
    return { ...statement, value: valueFor(statement, given) };
  });
  const isLive = ([, , place]: Typo): boolean =>
    !replaced.some(({ value }) => encloses(value.span, place));
  return { ...program, statements, typos: typos.filter(isLive) };
}
