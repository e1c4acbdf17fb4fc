// The plain call: straight to the formula for numbers, and by one slow path for anything else.
import { toNumber } from "@ogive/core-data";
import { resultFor, type Spread, spreadOver, type Vectorized } from "./arrays.js";

/** What the build reads from a function's source, and passes as the last argument of its helper. */
export interface Derived {
  name: string;
  /** The names of its arguments. */
  args: string[];
  /** Its kernel, if it has one. */
  program?: string;
}

/** For source that has not been through the build. */
export function underived(length: number): Derived {
  return { name: "", args: Array.from({ length }, (_, i) => `argument ${i + 1}`) };
}

type Call = (...args: unknown[]) => unknown;

/** Calls `quickly` if each argument that `derived` names is a number, and otherwise `slowly`. */
function byType(quickly: Call, slowly: Call, { name, args }: Derived): Call {
  const count = args.length;
  // Engines inline a call with named arguments, but not a spread.
  const plain: Call = (x, a, b, c, d) =>
    typeof x === "number" &&
    (count < 2 || typeof a === "number") &&
    (count < 3 || typeof b === "number") &&
    (count < 4 || typeof c === "number") &&
    (count < 5 || typeof d === "number")
      ? quickly(x, a, b, c, d)
      : slowly(x, a, b, c, d);
  return Object.defineProperties(plain, { name: { value: name }, length: { value: count } });
}

/** `f`, of up to five numbers, for arguments of any kind. Those past its last are ignored. */
export function vectorized<A extends number[]>(
  f: (...args: A) => number,
  derived: Derived,
  spread?: Spread,
): Vectorized<A> {
  const call = f as (...args: unknown[]) => number;
  const slowly: Call = (...args) => resultFor(args, derived.args, call, spread ?? spreadOver(call));
  return byType(call, slowly, derived) as Vectorized<A>;
}

/** The first `count` arguments as numbers. */
export function numbersOf(args: unknown[], count: number): number[] {
  const numbers = [];
  for (let i = 0; i < count; i++) numbers.push(toNumber(args[i]));
  return numbers;
}

/** A function of numbers whose result is not a number, and which therefore takes no arrays. */
export type Converting<A extends number[], R> = (...args: A) => R;

/** `f` with its arguments converted to numbers. */
export function converting<A extends number[], R>(
  f: NoInfer<Converting<A, R>>,
  derived: Derived = underived(f.length),
): Converting<A, R> {
  const slowly: Call = (...args) => f(...(numbersOf(args, derived.args.length) as A));
  return byType(f as Call, slowly, derived) as Converting<A, R>;
}
