import { outside } from "@ogive/core-density";
import { log, log1p } from "@ogive/core-elementary";
import { type Forms, formsOf } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-bernoulli-support/valid";

function mass(x: number, p: number, inLogs: boolean): number {
  if (!isValid(p)) return NaN;
  if (x === 1) return inLogs ? log(p) : p;
  if (x === 0) return inLogs ? log1p(-p) : 1 - p;
  return outside(x, inLogs);
}

/**
 * The probability that a Bernoulli variable equals `x`: `p` at 1, and 1 − `p` at 0.
 *
 * @param x - value
 * @param p - probability of a 1, in [0, 1]
 * @returns the probability, or NaN where a parameter is out of range
 * @example
 * pmf(0, 0.3); // => ~0.7
 * pmf.factory(0.3)(0); // => ~0.7
 */
export const pmf: Forms<[x: number, p: number]> = formsOf((x, p) => mass(x, p, false));

/**
 * The logarithm of the probability, finite where the probability underflows.
 *
 * @example
 * logpmf(0, 0.3); // => ~-0.3567
 */
export const logpmf: typeof pmf = formsOf((x, p) => mass(x, p, true));

export default pmf;
