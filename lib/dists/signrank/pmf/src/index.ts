import { outside } from "@ogive/core-density";
import { isCount } from "@ogive/core-domain";
import { type Forms, formsOf } from "@ogive/core-factory";
import { remembering } from "@ogive/core-memo";
import { maxRankSum } from "@ogive/dists-signrank-support/moments";
import { isValid } from "@ogive/dists-signrank-support/valid";
import { lowerMass } from "./mass.js";

function mass(x: number, n: number, inLogs: boolean): number {
  if (!isValid(n)) return NaN;
  if (!(isCount(x) && x <= maxRankSum(n))) return outside(x, inLogs);
  return lowerMass(Math.min(x, maxRankSum(n) - x), n, false, inLogs);
}

/**
 * The probability that a Wilcoxon signed-rank variable equals `x`. The variable is the sum of those
 * of the ranks 1 to n whose coin fell heads.
 *
 * @param x - value
 * @param n - number of observations, a whole number up to 1e100
 * @returns the probability, or NaN where a parameter is out of range
 * @example
 * pmf(20, 10); // => ~0.03027
 * pmf.factory(10)(20); // => ~0.03027
 */
export const pmf: Forms<[x: number, n: number]> = formsOf((x, n) => mass(x, n, false), remembering);

/**
 * The logarithm of the probability, finite where the probability underflows.
 *
 * @example
 * logpmf(20, 10); // => ~-3.497
 */
export const logpmf: typeof pmf = formsOf((x, n) => mass(x, n, true), remembering);

export default pmf;
