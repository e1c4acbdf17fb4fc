import { outside } from "@ogive/core-density";
import { isCount } from "@ogive/core-domain";
import { exp, log1mexp } from "@ogive/core-elementary";
import { factoryOf } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-planck-support";

function mass(x: number, lambda: number, inLogs: boolean): number {
  if (!isValid(lambda)) return NaN;
  if (!isCount(x)) return outside(x, inLogs);
  return inLogs ? log1mexp(-lambda) - lambda * x : -Math.expm1(-lambda) * exp(-lambda * x);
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
export function pmf(x: number, lambda: number): number {
  return mass(x, lambda, false);
}
pmf.factory = factoryOf(pmf);

/**
 * The logarithm of the probability, finite where the probability underflows.
 *
 * @example
 * logpmf(2, 0.7); // => ~-2.086
 */
export function logpmf(x: number, lambda: number): number {
  return mass(x, lambda, true);
}
logpmf.factory = factoryOf(logpmf);

export default pmf;
