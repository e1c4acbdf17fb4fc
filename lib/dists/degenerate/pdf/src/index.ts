import { spike } from "@ogive/core-density";
import { log } from "@ogive/core-elementary";
import { type Forms, formsOf } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-degenerate-support/valid";

function density(x: number, mu: number, inLogs: boolean): number {
  return isValid(mu) ? spike(x, mu, inLogs) : NaN;
}

/**
 * The density of a degenerate variable at `x`: Infinity at μ, and 0 elsewhere.
 *
 * @param x - value
 * @param mu - the one value
 * @returns the density, or NaN where a parameter is out of range
 * @example
 * pdf(3, 3); // => Infinity
 * pdf.factory(3)(3); // => Infinity
 */
export const pdf: Forms<[x: number, mu: number]> = formsOf((x, mu) => density(x, mu, false));

/**
 * The logarithm of the density, finite where the density underflows.
 *
 * @example
 * logpdf(3, 3); // => Infinity
 */
export const logpdf: typeof pdf = formsOf((x, mu) => density(x, mu, true));

function mass(x: number, mu: number): number {
  if (!isValid(mu) || Number.isNaN(x)) return NaN;
  return x === mu ? 1 : 0;
}

/**
 * The mass at `x`: 1 at μ, and 0 elsewhere.
 *
 * @example
 * pmf(3, 3); // => 1
 */
export const pmf: typeof pdf = formsOf(mass);

/**
 * The logarithm of the mass.
 *
 * @example
 * logpmf(2, 3); // => -Infinity
 */
export const logpmf: typeof pdf = formsOf((x, mu) => log(mass(x, mu)));

export default pdf;
