import { densityOf, outside } from "@ogive/core-density";
import { isCount } from "@ogive/core-domain";
import { type Forms, formsOf } from "@ogive/core-factory";
import { remembering } from "@ogive/core-memo";
import { isValid } from "@ogive/dists-beta-binomial-support/valid";
import { logMass } from "./mass.js";

function mass(x: number, n: number, alpha: number, beta: number, inLogs: boolean): number {
  if (!isValid(n, alpha, beta)) return NaN;
  if (!(isCount(x) && x <= n)) return outside(x, inLogs);
  return densityOf(logMass(x, n - x, alpha, beta), 1, 1, inLogs);
}

/**
 * The probability that a beta-binomial variable equals `x`: C(n, x) B(x + α, n − x + β) / B(α, β).
 *
 * @param x - value
 * @param n - number of trials, a whole number
 * @param alpha - first shape of the chance of success, above 0
 * @param beta - second shape, above 0
 * @returns the probability, or NaN where a parameter is out of range
 * @example
 * pmf(4, 12, 2, 3); // => ~0.1236
 * pmf.factory(12, 2, 3)(4); // => ~0.1236
 */
export const pmf: Forms<[x: number, n: number, alpha: number, beta: number]> = formsOf(
  (x, n, alpha, beta) => mass(x, n, alpha, beta, false),
  remembering,
);

/**
 * The logarithm of the probability, finite where the probability underflows.
 *
 * @example
 * logpmf(4, 12, 2, 3); // => ~-2.09
 */
export const logpmf: typeof pmf = formsOf(
  (x, n, alpha, beta) => mass(x, n, alpha, beta, true),
  remembering,
);

export default pmf;
