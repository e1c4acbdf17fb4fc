import { outside } from "@ogive/core-density";
import { isCount } from "@ogive/core-domain";
import { type Forms, formsOf } from "@ogive/core-factory";
import { remembering } from "@ogive/core-memo";
import { poissonPeak, poissonTerm } from "@ogive/core-saddle-point/poisson";
import { isValid } from "@ogive/dists-poisson-support/valid";

function mass(x: number, lambda: number, inLogs: boolean): number {
  if (!isValid(lambda)) return NaN;
  return isCount(x) ? poissonTerm(x, lambda, 1, poissonPeak(x), inLogs) : outside(x, inLogs);
}

/**
 * The probability that a Poisson variable equals `x`: λˣ e^(−λ) / x!.
 *
 * @param x - value
 * @param lambda - mean, at least 0
 * @returns the probability, or NaN where a parameter is out of range
 * @example
 * pmf(3, 4.2); // => ~0.1852
 * pmf.factory(4.2)(3); // => ~0.1852
 */
export const pmf: Forms<[x: number, lambda: number]> = formsOf(
  (x, lambda) => mass(x, lambda, false),
  remembering,
);

/**
 * The logarithm of the probability, finite where the probability underflows.
 *
 * @example
 * logpmf(3, 4.2); // => ~-1.687
 */
export const logpmf: typeof pmf = formsOf((x, lambda) => mass(x, lambda, true), remembering);

export default pmf;
