import { type Forms, formsFrom, invalid, type Prepared } from "@ogive/core-factory";
import { guided } from "@ogive/core-memo";
import { cornishFisher, countInverse } from "@ogive/core-roots";
import { poissonTail } from "@ogive/dists-poisson-cdf/tail";
import { support } from "@ogive/dists-poisson-support";
import { isValid } from "@ogive/dists-poisson-support/valid";

function prepare(lambda: number): Prepared<boolean> {
  if (!isValid(lambda)) return invalid;
  return countInverse(
    (k, tail) => poissonTail(k, lambda, tail),
    cornishFisher(lambda, lambda, 1),
    support(lambda),
  );
}

/**
 * The least value of a Poisson variable whose cdf reaches `p`.
 *
 * @param p - probability, in [0, 1]
 * @param lambda - mean, at least 0
 * @returns the quantile, or NaN where an argument is out of range
 * @example
 * quantile(0.8, 4.2); // => 6
 * quantile.factory(4.2)(0.8); // => 6
 */
export const quantile: Forms<[p: number, lambda: number]> = formsFrom(prepare, false, guided);

/**
 * The least value that is exceeded with probability at most `p`.
 *
 * @example
 * isf(0.01, 4.2); // => 10
 */
export const isf: typeof quantile = formsFrom(prepare, true, guided);

export default quantile;
