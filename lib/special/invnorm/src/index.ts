import {
  elementwise,
  type Mapped,
  type Nested,
  type Special,
  type UnaryForms,
  unaryOf,
} from "@ogive/core-unary";
import { invnorm as formula } from "./formula.js";

/** The ways to call `invnorm`. */
export interface Invnorm extends UnaryForms {
  <T extends Nested>(y: T): Mapped<T>;
  (): string;
}

const DESCRIPTION =
  "invnorm(y): the z with normcdf(z) = y, for a probability y or an array of them";

const single: Special = unaryOf("invnorm", formula);
const each = elementwise(single);

function call(y?: Nested): Nested | string {
  if (typeof y === "number") return formula(y);
  return arguments.length === 0 ? DESCRIPTION : each(y);
}

/**
 * The inverse of the standard normal cdf: the z with `normcdf(z) = y`.
 *
 * A plain, nested or typed array gives a new one of the same shape: doubles from a plain array or
 * a Float64Array, and a Float32Array from any other typed array. With no argument, it returns a
 * short description of itself.
 *
 * @param y - probability, in [0, 1]
 * @returns the deviate, or NaN outside [0, 1]
 * @example
 * invnorm(0.975); // => ~1.959964
 * invnorm([0.5, [0, 1]]); // => [0, [-Infinity, Infinity]]
 */
export const invnorm: Invnorm = Object.assign(call, single) as Invnorm;

export default invnorm;
