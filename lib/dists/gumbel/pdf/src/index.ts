import { densityOfLogHazard } from "@ogive/core-density";
import { type Forms, formsOf } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-gumbel-support/valid";

function density(x: number, mu: number, beta: number, inLogs: boolean): number {
  return isValid(mu, beta) ? densityOfLogHazard((mu - x) / beta, 1, beta, inLogs) : NaN;
}

/**
 * The density of a Gumbel variable at `x`: e^(−z − e^(−z)) / β, where z = (x − μ) / β.
 *
 * @param x - value
 * @param mu - location
 * @param beta - scale, above 0
 * @returns the density, or NaN where a parameter is out of range
 * @example
 * pdf(4, 1, 3); // => ~0.08488
 * pdf.factory(1, 3)(4); // => ~0.08488
 */
export const pdf: Forms<[x: number, mu: number, beta: number]> = formsOf((x, mu, beta) =>
  density(x, mu, beta, false),
);

/**
 * The logarithm of the density, finite where the density underflows.
 *
 * @example
 * logpdf(4, 1, 3); // => ~-2.466
 */
export const logpdf: typeof pdf = formsOf((x, mu, beta) => density(x, mu, beta, true));

export default pdf;
