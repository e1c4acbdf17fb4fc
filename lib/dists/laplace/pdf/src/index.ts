import { densityOf } from "@ogive/core-density";
import { type Forms, formsOf } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-laplace-support/valid";

function density(x: number, mu: number, b: number, inLogs: boolean): number {
  return isValid(mu, b) ? densityOf(-Math.abs(x - mu) / b, 0.5, b, inLogs) : NaN;
}

/**
 * The density of a Laplace variable at `x`: e^(−|x − μ| / b) / (2b).
 *
 * @param x - value
 * @param mu - location
 * @param b - scale, above 0
 * @returns the density, or NaN where a parameter is out of range
 * @example
 * pdf(2, 1, 2); // => ~0.1516
 * pdf.factory(1, 2)(2); // => ~0.1516
 */
export const pdf: Forms<[x: number, mu: number, b: number]> = formsOf((x, mu, b) =>
  density(x, mu, b, false),
);

/**
 * The logarithm of the density, finite where the density underflows.
 *
 * @example
 * logpdf(2, 1, 2); // => ~-1.886
 */
export const logpdf: typeof pdf = formsOf((x, mu, b) => density(x, mu, b, true));

export default pdf;
