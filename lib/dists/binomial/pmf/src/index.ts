import { outside } from "@ogive/core-density";
import { isCount } from "@ogive/core-domain";
import { type Forms, formsOf } from "@ogive/core-factory";
import { remembering } from "@ogive/core-memo";
import { binomialPeak, binomialTerm } from "@ogive/core-saddle-point/binomial";
import { isValid } from "@ogive/dists-binomial-support/valid";

function mass(x: number, n: number, p: number, inLogs: boolean): number {
  if (!isValid(n, p)) return NaN;
  if (!(isCount(x) && x <= n)) return outside(x, inLogs);
  return binomialTerm(x, n - x, p, 1 - p, binomialPeak(x, n - x), inLogs);
}

/**
 * The probability that a binomial variable equals `x`: C(n, x) pˣ (1 − p)ⁿ⁻ˣ.
 *
 * @param x - value
 * @param n - number of trials
 * @param p - probability of success, in [0, 1]
 * @returns the probability, or NaN where a parameter is out of range
 * @example
 * pmf(3, 20, 0.2); // => ~0.2054
 * pmf.factory(20, 0.2)(3); // => ~0.2054
 */
export const pmf: Forms<[x: number, n: number, p: number]> = formsOf(
  (x, n, p) => mass(x, n, p, false),
  remembering,
);

/**
 * The logarithm of the probability, finite where the probability underflows.
 *
 * @example
 * logpmf(3, 20, 0.2); // => ~-1.583
 */
export const logpmf: typeof pmf = formsOf((x, n, p) => mass(x, n, p, true), remembering);

export default pmf;
