import { type Forms, formsOf } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-skew-normal-support/valid";
import { skewDensity } from "./standard.js";

function density(x: number, xi: number, omega: number, alpha: number, inLogs: boolean): number {
  return isValid(xi, omega, alpha) ? skewDensity((x - xi) / omega, omega, alpha, inLogs) : NaN;
}

/**
 * The density of a skew-normal variable at `x`: 2 φ(z) Φ(αz) / ω, where z = (x − ξ) / ω.
 *
 * @param x - value
 * @param xi - location
 * @param omega - scale, above 0
 * @param alpha - slant, where 0 is the normal
 * @returns the density, or NaN where a parameter is out of range
 * @example
 * pdf(2, 1, 2, 3); // => ~0.3285
 * pdf.factory(1, 2, 3)(2); // => ~0.3285
 */
export const pdf: Forms<[x: number, xi: number, omega: number, alpha: number]> = formsOf(
  (x, xi, omega, alpha) => density(x, xi, omega, alpha, false),
);

/**
 * The logarithm of the density, finite where the density underflows.
 *
 * @example
 * logpdf(2, 1, 2, 3); // => ~-1.113
 */
export const logpdf: typeof pdf = formsOf((x, xi, omega, alpha) =>
  density(x, xi, omega, alpha, true),
);

export default pdf;
