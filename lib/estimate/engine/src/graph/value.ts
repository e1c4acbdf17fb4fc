// A value is a node of an immutable graph. Building one computes and draws nothing.

import type { Law } from "../families/law.js";
import type { FamilyFields } from "../families/named.js";
import type { Percentiles } from "../families/percentiles.js";
import { type Binary, OPERATIONS, type Operation, type Unary } from "./operations.js";

/** What may be known of a sample set beyond its samples. */
export interface SetNotes {
  /** It stands for the first samples of a run, so a run that holds it ends with it. */
  paired?: true;
  /** Its mean and deviation as its inputs correct them: from all samples, then without each slice. */
  means?: readonly number[];
  stdevs?: readonly number[];
  /** Why that mean may be further off than those show. */
  warning?: string;
  /** The nearest exactly known values that it was computed from. */
  guides?: readonly Value[];
}

/** What each kind of node holds beside its `args`. An `id` numbers a stream of random draws. */
export type Fields =
  | { kind: "constant"; value: number }
  | ({ kind: "samples"; samples: Float64Array } & SetNotes)
  | ({ kind: "source"; id: number } & FamilyFields)
  | { kind: "law"; id: number; law: Law; percentiles?: Percentiles }
  | { kind: "mixture"; id: number; weights: readonly number[] }
  // A mixture whose weights are uncertain. Its arguments are the parts, and then the weights.
  | { kind: "weighted"; id: number }
  | { kind: "truncate"; id: number; low: number; high: number; reuses?: true }
  // The sum of as many draws of its second argument as its first says. The second's sources are its own.
  | { kind: "randomSum"; id: number }
  // Its first argument, where its second holds.
  | { kind: "given" }
  // A score is a standard normal. Its one argument is its group, which only ties scores together.
  | { kind: "group"; id: number }
  | { kind: "score"; id: number }
  // At a sum of scores, which is its first argument, the quantile of its second.
  | { kind: "correlated" }
  | { kind: Operation };

/** An uncertain quantity. Its `args` are its operands, parameters or parts. */
export type Value = Readonly<Fields & { args: readonly Value[] }>;

/** A value of one kind. */
export type ValueOf<K extends Value["kind"]> = Extract<Value, { kind: K }>;

/** A value, or a number that stands for a constant. */
export type Operand = Value | number;

/** A value that is certain: a point mass. */
export function constant(value: number): Value {
  return { kind: "constant", value, args: [] };
}

export function lift(x: Operand): Value {
  if (typeof x === "number") return constant(x);
  if (Array.isArray(x?.args)) return x;
  throw new TypeError(`expected a number or a value of the engine, not ${String(x)}`);
}

/** The numbers that the values stand for, if all are constants. */
export function numbersOf(values: readonly Value[]): number[] | undefined {
  return values.every((x) => x.kind === "constant") ? values.map((x) => x.value) : undefined;
}

/**
 * A value whose i-th sample is `samples[i]`, so that it stays aligned with the value that the
 * samples were computed from. A longer run goes through them again.
 *
 * @example
 * estimate(fromSamples([1, 2, 6])).mean; // => 3
 */
export function fromSamples(samples: ArrayLike<number>): Value {
  if (!(samples?.length > 0)) throw new RangeError("samples must hold at least one number");
  return { kind: "samples", samples: Float64Array.from(samples), args: [] };
}

export function operation(kind: Operation, ...operands: Operand[]): Value {
  const args = operands.map(lift);
  const numbers = numbersOf(args);
  return numbers ? constant(OPERATIONS[kind](...numbers)) : { kind, args };
}

const binary = (kind: Binary) => (a: Operand, b: Operand) => operation(kind, a, b);
export const unary =
  (kind: Unary) =>
  (x: Operand): Value =>
    operation(kind, x);

/** The sum a + b. */
export const add: (a: Operand, b: Operand) => Value = binary("add");

/**
 * The difference a − b.
 *
 * @example
 * const x = model().to(1, 10);
 * estimate(subtract(x, x)).stdev; // => 0
 */
export const subtract: (a: Operand, b: Operand) => Value = binary("subtract");

/** The product a · b. */
export const multiply: (a: Operand, b: Operand) => Value = binary("multiply");

/** The quotient a / b. */
export const divide: (a: Operand, b: Operand) => Value = binary("divide");

/** a to the power b. */
export const power: (a: Operand, b: Operand) => Value = binary("power");

/** The smaller of a and b. */
export const minimum: (a: Operand, b: Operand) => Value = binary("minimum");

/** The larger of a and b. */
export const maximum: (a: Operand, b: Operand) => Value = binary("maximum");

/** e to the power x. */
export const exp: (x: Operand) => Value = unary("exp");

/** The natural logarithm. */
export const log: (x: Operand) => Value = unary("log");
