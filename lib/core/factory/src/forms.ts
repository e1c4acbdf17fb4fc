// All the forms of a function, from its one formula.
import { type ArrayForms, type Loop, loopOver } from "@ogive/core-strided";
import { kernelLoop, kernelOf } from "@ogive/core-strided/kernel";
import { isNumber, resultFor, type Spread, spreadOver, type Vectorized } from "./arrays.js";
import {
  type Bound,
  type Factory,
  factoryFrom,
  factoryOf,
  type Prepared,
  type Vectorizer,
} from "./factory.js";
import { type Derived, numbersOf, underived, vectorized } from "./plain.js";

/** A function of the data alone, in every form. */
export interface Fixed<X extends number[] = [x: number]> extends Vectorized<X>, ArrayForms {}

/** A function whose first argument is the data, and whose others are parameters. */
export interface Forms<A extends number[]> extends Vectorized<A> {
  /** Fixes the parameters, and does once the work that depends on them alone. */
  factory(...params: A extends [number, ...infer P] ? P : never): Fixed;
}

/** Makes a costly function's factory faster on many values, by reusing work among them. */
export type Shortcut = (factory: Factory<number[]>) => Factory<number[]>;

type Formula = (...args: number[]) => number;

/** `f`, taking arrays and converting what is not a number. */
export function fixed(f: Bound): Fixed {
  const spread: Spread = ([x], y) => f.strided(y.length, x as number[], 1, y, 1);
  const call = (x: unknown): unknown =>
    typeof x === "number" ? f(x) : resultFor([x], ["x"], f, spread);
  return Object.assign(call, f) as Fixed;
}

function withForms<A extends number[]>(
  formula: Formula,
  factoryWith: (vectorize: Vectorizer) => Factory<number[]>,
  shortcut: Shortcut = (factory) => factory,
  derived: Derived,
): Forms<A> {
  const kernel = kernelOf(derived.program);
  const bind = shortcut(
    factoryWith((f, params) => kernelLoop(kernel, formula, params, loopOver(f))),
  );
  const spread: Spread = (operands, y) => {
    const [x, ...params] = operands;
    const inTurn: Loop = () => spreadOver(formula)(operands, y);
    const loop = params.every(isNumber)
      ? bind(...params).ndarray
      : kernelLoop(kernel, formula, params, inTurn);
    if (isNumber(x)) loop(y.length, [x], 0, 0, y, 1, 0);
    else loop(y.length, x, 1, 0, y, 1, 0);
  };
  const factory = (...params: unknown[]): Fixed =>
    fixed(bind(...numbersOf(params, derived.args.length - 1)));
  return Object.assign(vectorized(formula, derived, spread), { factory }) as Forms<A>;
}

/**
 * Every form of a function of up to five numbers. The build derives its kernel from `formula`.
 *
 * @example
 * formsOf((x, scale) => x * scale)([1, 2], "10"); // => [10, 20]
 */
export function formsOf<A extends number[]>(
  formula: NoInfer<(...args: A) => number>,
  shortcut?: Shortcut,
  derived: Derived = underived(formula.length),
): Forms<A> {
  const call = formula as Formula;
  return withForms(call, (vectorize) => factoryOf(call, vectorize), shortcut, derived);
}

/**
 * Every form of one variant of a function that does some of its work ahead, in `prepare`. Plain
 * calls keep that work for as long as their parameters stay the same.
 */
export function formsFrom<A extends number[], V>(
  prepare: (...params: A extends [number, ...infer P] ? P : never) => Prepared<V>,
  variant: V,
  shortcut?: Shortcut,
  derived: Derived = underived(prepare.length + 1),
): Forms<A> {
  const make = prepare as (...params: number[]) => Prepared<V>;
  const latest = lastOf(make, derived.args.length - 1);
  const formula: Formula = (x, a, b, c, d) => latest(a, b, c, d)(x, variant);
  return withForms(formula, (each) => factoryFrom(make, variant, each), shortcut, derived);
}

/** `make`, of `count` numbers, called again only when one of them has changed. */
export function lastOf<T>(make: (...params: number[]) => T, count: number): typeof make {
  let made: T | undefined;
  let lastA: number, lastB: number, lastC: number, lastD: number;
  return (a, b, c, d) => {
    const isSame =
      Object.is(a, lastA) &&
      (count < 2 || Object.is(b, lastB)) &&
      (count < 3 || Object.is(c, lastC)) &&
      (count < 4 || Object.is(d, lastD));
    if (isSame && made) return made;
    lastA = a;
    lastB = b;
    lastC = c;
    lastD = d;
    return (made = make(a, b, c, d));
  };
}
