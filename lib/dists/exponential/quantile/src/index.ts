import { type Forms, formsOf } from "@ogive/core-factory";
import { hazardAt } from "@ogive/core-tails";
import { isValid } from "@ogive/dists-exponential-support/valid";

/**
 * The value that an exponential variable stays below with probability `p`: −ln(1 − p) / λ, for rate
 * λ.
 *
 * @param p - probability, in [0, 1]
 * @param rate - rate, above 0
 * @returns the quantile, or NaN where an argument is out of range
 * @example
 * quantile(0.8, 2); // => ~0.8047
 * quantile.factory(2)(0.8); // => ~0.8047
 */
export const quantile: Forms<[p: number, rate: number]> = formsOf((p, rate) =>
  isValid(rate) ? hazardAt(p, false) / rate : NaN,
);

/**
 * The value that is exceeded with probability `p`.
 *
 * @example
 * isf(0.01, 2); // => ~2.303
 */
export const isf: typeof quantile = formsOf((p, rate) =>
  isValid(rate) ? hazardAt(p, true) / rate : NaN,
);

export default quantile;
