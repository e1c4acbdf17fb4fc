import { densityOf, outside } from "@ogive/core-density";
import { isCount } from "@ogive/core-domain";
import { log1p, times } from "@ogive/core-elementary";
import { type Forms, formsOf } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-geometric-support/valid";

function mass(x: number, p: number, inLogs: boolean): number {
  if (!isValid(p)) return NaN;
  return isCount(x) ? densityOf(times(x, log1p(-p)), p, 1, inLogs) : outside(x, inLogs);
}

/**
 * The probability that a geometric variable equals `x`: p (1 − p)ˣ.
 *
 * The variable counts the failures before the first success.
 *
 * @param x - value
 * @param p - probability of success, in (0, 1]
 * @returns the probability, or NaN where a parameter is out of range
 * @example
 * pmf(2, 0.3); // => ~0.147
 * pmf.factory(0.3)(2); // => ~0.147
 */
export const pmf: Forms<[x: number, p: number]> = formsOf((x, p) => mass(x, p, false));

/**
 * The logarithm of the probability, finite where the probability underflows.
 *
 * @example
 * logpmf(2, 0.3); // => ~-1.917
 */
export const logpmf: typeof pmf = formsOf((x, p) => mass(x, p, true));

export default pmf;
