import { isArray } from "@ogive/core-strided";
import {
  elementwise,
  type Mapped,
  type Nested,
  type Special,
  type UnaryForms,
  unaryOf,
} from "@ogive/core-unary";
import { massBetween, normcdf as formula } from "./formula.js";

/** The ways to call `normcdf`. */
export interface Normcdf extends UnaryForms {
  <T extends Nested>(a: T, b?: number | NoInfer<T>): Mapped<T>;
  <T extends Nested>(a: number, b: T): Mapped<T>;
}

const single: Special = unaryOf("normcdf", formula);
const each = elementwise(single, massBetween);

function call(a: Nested, b?: Nested): Nested {
  // `map` passes an index and the array, and the index is no upper limit.
  const limit = isArray(arguments[2]) ? undefined : b;
  return typeof a === "number" && limit === undefined ? formula(a) : each(a, limit);
}

/**
 * The probability that a standard normal variable is below `a`, or between `a` and `b`.
 *
 * A plain, nested or typed array gives a new one of the same shape: doubles from a plain array or
 * a Float64Array, and a Float32Array from any other typed array.
 *
 * @param a - upper limit; with `b`, the lower limit
 * @param b - upper limit, at least `a`
 * @returns the probability, with its digits kept however narrow or remote the interval
 * @example
 * normcdf(-1); // => ~0.158655
 * normcdf(10, 11); // => ~7.61966e-24
 * normcdf([0, [Infinity]]); // => [0.5, [1]]
 */
export const normcdf: Normcdf = Object.assign(call, single) as Normcdf;

export default normcdf;
