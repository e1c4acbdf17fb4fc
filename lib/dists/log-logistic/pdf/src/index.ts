import { atEdge, densityOf, outside } from "@ogive/core-density";
import { exp, log1p, logRatio } from "@ogive/core-elementary";
import { type Forms, formsOf } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-log-logistic-support/valid";

function density(x: number, shape: number, scale: number, inLogs: boolean): number {
  if (!isValid(shape, scale)) return NaN;
  if (!(x > 0)) return x === 0 ? atEdge(shape - 1, 1 / scale, inLogs) : outside(x, inLogs);
  const exponent = -shape * Math.abs(logRatio(x, scale));
  return densityOf(exponent - 2 * log1p(exp(exponent)), shape, x, inLogs);
}

/**
 * The density of a log-logistic variable at `x`: shape · r / (x (1 + r)²), where r = (x /
 * scale)^shape.
 *
 * @param x - value
 * @param shape - shape, above 0
 * @param scale - scale, above 0, which is the median
 * @returns the density, or NaN where a parameter is out of range
 * @example
 * pdf(3, 6, 2); // => ~0.1484
 * pdf.factory(6, 2)(3); // => ~0.1484
 */
export const pdf: Forms<[x: number, shape: number, scale: number]> = formsOf((x, shape, scale) =>
  density(x, shape, scale, false),
);

/**
 * The logarithm of the density, finite where the density underflows.
 *
 * @example
 * logpdf(3, 6, 2); // => ~-1.908
 */
export const logpdf: typeof pdf = formsOf((x, shape, scale) => density(x, shape, scale, true));

export default pdf;
