import { outside } from "@ogive/core-density";
import { isCount } from "@ogive/core-domain";
import { exp, expm1, log1mexp } from "@ogive/core-elementary";
import { type Forms, formsOf } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-planck-support/valid";

function mass(x: number, lambda: number, inLogs: boolean): number {
  if (!isValid(lambda)) return NaN;
  if (!isCount(x)) return outside(x, inLogs);
  return inLogs ? log1mexp(-lambda) - lambda * x : -expm1(-lambda) * exp(-lambda * x);
}

/**
 * The probability that a Planck (discrete exponential) variable equals `x`: (1 − e^(−λ)) e^(−λx).
 *
 * @param x - value
 * @param lambda - rate, above 0
 * @returns the probability, or NaN where a parameter is out of range
 * @example
 * pmf(2, 0.7); // => ~0.1241
 * pmf.factory(0.7)(2); // => ~0.1241
 */
export const pmf: Forms<[x: number, lambda: number]> = formsOf((x, lambda) =>
  mass(x, lambda, false),
);

/**
 * The logarithm of the probability, finite where the probability underflows.
 *
 * @example
 * logpmf(2, 0.7); // => ~-2.086
 */
export const logpmf: typeof pmf = formsOf((x, lambda) => mass(x, lambda, true));

export default pmf;
