import { atEdge, densityOfLogHazard, outside } from "@ogive/core-density";
import { logRatio } from "@ogive/core-elementary";
import { type Forms, formsOf } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-weibull-support/valid";

function density(x: number, k: number, scale: number, inLogs: boolean): number {
  if (!isValid(k, scale)) return NaN;
  if (!(x > 0)) return x === 0 ? atEdge(k - 1, 1 / scale, inLogs) : outside(x, inLogs);
  return densityOfLogHazard(k * logRatio(x, scale), k, x, inLogs);
}

/**
 * The density of a Weibull variable at `x`: k h e⁻ʰ / x, where h = (x / scale)ᵏ.
 *
 * @param x - value
 * @param k - shape, above 0
 * @param scale - scale, above 0
 * @returns the density, or NaN where a parameter is out of range
 * @example
 * pdf(2, 2, 3); // => ~0.285
 * pdf.factory(2, 3)(2); // => ~0.285
 */
export const pdf: Forms<[x: number, k: number, scale: number]> = formsOf((x, k, scale) =>
  density(x, k, scale, false),
);

/**
 * The logarithm of the density, finite where the density underflows.
 *
 * @example
 * logpdf(2, 2, 3); // => ~-1.255
 */
export const logpdf: typeof pdf = formsOf((x, k, scale) => density(x, k, scale, true));

export default pdf;
