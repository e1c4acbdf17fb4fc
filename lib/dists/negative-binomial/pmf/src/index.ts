import { outside } from "@ogive/core-density";
import { isCount } from "@ogive/core-domain";
import { type Forms, formsOf } from "@ogive/core-factory";
import { remembering } from "@ogive/core-memo";
import { binomialPeak, binomialTerm } from "@ogive/core-saddle-point/binomial";
import { isValid } from "@ogive/dists-negative-binomial-support/valid";

function mass(x: number, r: number, p: number, inLogs: boolean): number {
  if (!isValid(r, p)) return NaN;
  if (!(isCount(x) && r + x < Infinity)) return outside(x, inLogs);
  return binomialTerm(r, x, p, 1 - p, (r / (r + x)) * binomialPeak(r, x), inLogs);
}

/**
 * The probability that a negative binomial variable equals `x`: C(x + r − 1, x) pʳ (1 − p)ˣ. The
 * variable counts the failures before the r-th success.
 *
 * @param x - value
 * @param r - number of successes, above 0
 * @param p - probability of success, in (0, 1]
 * @returns the probability, or NaN where a parameter is out of range
 * @example
 * pmf(5, 4, 0.4); // => ~0.1115
 * pmf.factory(4, 0.4)(5); // => ~0.1115
 */
export const pmf: Forms<[x: number, r: number, p: number]> = formsOf(
  (x, r, p) => mass(x, r, p, false),
  remembering,
);

/**
 * The logarithm of the probability, finite where the probability underflows.
 *
 * @example
 * logpmf(5, 4, 0.4); // => ~-2.194
 */
export const logpmf: typeof pmf = formsOf((x, r, p) => mass(x, r, p, true), remembering);

export default pmf;
