/** What an expression can stand for while a function is traced. */
import type ts from "typescript";
import { isTerm, type Node, type Term } from "./graph.js";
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

/** A variate that a sampler takes from its generator, if `guard` holds. */
export interface Draw {
  guard: Term;
  kind: Term;
  input: Node;
}

/** The control flow that a trace has reached. flow.ts implements it. */
export interface Flow {
  /** The conditions of the branches that lead here. */
  readonly path: Term[];
  /** Where all of these hold, nothing rare was met since the innermost of those branches. */
  readonly usual: Term[];
  readonly draws: Draw[];
  /** Traces a call, as if its body stood in its place. */
  call(callee: Value, args: Value[]): Value;
  /** `use` of whichever value the choice takes. */
  either(choice: Choice, use: (value: Value) => Value): Value;
  /** `test ? yes() : no()`, where either side may assign to `variables`. */
  fork(test: Term, variables: Variable[], yes: () => Value, no: () => Value): Value;
  /**
   * A loop that starts where `test` holds. `round` traces one round, and gives the next test.
   * Only lanes that the scalar function would bring here take part, so it ends when that would.
   */
  repeat(test: Term, variables: Variable[], round: () => Term): void;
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
