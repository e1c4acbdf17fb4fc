import { densityOfLogHazard, outside } from "@ogive/core-density";
import { logRatio } from "@ogive/core-elementary";
import { type Forms, formsOf } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-frechet-support/valid";

function density(x: number, alpha: number, s: number, m: number, inLogs: boolean): number {
  if (!isValid(alpha, s, m)) return NaN;
  if (!(x > m)) return outside(x, inLogs);
  return densityOfLogHazard(alpha * logRatio(s, x - m), alpha, x - m, inLogs);
}

/**
 * The density of a Fréchet variable at `x`: α h e⁻ʰ / (x − m), where h = (s / (x − m))^α.
 *
 * @param x - value
 * @param alpha - shape, above 0
 * @param s - scale, above 0
 * @param m - minimum
 * @returns the density, or NaN where a parameter is out of range
 * @example
 * pdf(4, 3, 2, 1); // => ~0.2203
 * pdf.factory(3, 2, 1)(4); // => ~0.2203
 */
export const pdf: Forms<[x: number, alpha: number, s: number, m: number]> = formsOf(
  (x, alpha, s, m) => density(x, alpha, s, m, false),
);

/**
 * The logarithm of the density, finite where the density underflows.
 *
 * @example
 * logpdf(4, 3, 2, 1); // => ~-1.513
 */
export const logpdf: typeof pdf = formsOf((x, alpha, s, m) => density(x, alpha, s, m, true));

export default pdf;
