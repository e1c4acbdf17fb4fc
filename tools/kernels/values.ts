/** What an expression can stand for while a function is traced. */
import type ts from "typescript";
import type { Flow } from "./flow.js";
import { isTerm, type Term } from "./graph.js";
import { apply } from "./simplify.js";

export type Value = Term | undefined | string | Callable | Choice | Value[] | Map<string, Value>;

/** A function, which adds its work to the graph when it is called. */
export type Callable = (flow: Flow, args: Value[]) => Value;

/** One of two functions or records, by a condition that only the running kernel knows. */
export class Choice {
  constructor(
    readonly condition: Term,
    readonly yes: Value,
    readonly no: Value,
  ) {}
}

export function choose(condition: Term, yes: Value, no: Value): Value {
  if (Object.is(yes, no)) return yes;
  if (isTerm(yes) && isTerm(no)) return apply("select", condition, yes, no);
  return new Choice(condition, yes, no);
}

export interface Variable {
  value: Value;
}

/** The names that a block can see. */
export class Scope {
  private readonly names = new Map<string, Variable>();

  /**
   * @param outer - finds a name that the block does not declare
   * @param variables - those of the whole call that the block is part of
   */
  constructor(
    private readonly outer: (name: string) => Variable | undefined,
    readonly flow: Flow,
    readonly variables: Variable[] = [],
  ) {}

  find = (name: string): Variable | undefined => this.names.get(name) ?? this.outer(name);

  declare(name: string, value: Value): void {
    const variable = { value };
    this.names.set(name, variable);
    this.variables.push(variable);
  }

  block(): Scope {
    return new Scope(this.find, this.flow, this.variables);
  }
}

/** Why a function gets no kernel. The tracer adds the innermost piece of source at fault. */
export class Underivable extends Error {
  place?: ts.Node;
}

export function termOf(value: Value): Term {
  if (isTerm(value)) return value;
  throw new Underivable("it is not a number or a condition");
}
