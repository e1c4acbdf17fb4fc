import { densityOf, outside } from "@ogive/core-density";
import { type Forms, formsFrom, invalid, type Prepared } from "@ogive/core-factory";
import { poissonDeviance, poissonPeak } from "@ogive/core-saddle-point/poisson";
import { isValid } from "@ogive/dists-invgamma-support/valid";

function prepare(shape: number, scale: number): Prepared<boolean> {
  if (!isValid(shape, scale)) return invalid;
  const height = shape * poissonPeak(shape);
  return (x, inLogs) =>
    x > 0
      ? densityOf(-poissonDeviance(shape, scale, 1 / x), height, x, inLogs)
      : outside(x, inLogs);
}

/**
 * The density of an inverse gamma variable at `x`: hᵃ e⁻ʰ / (x Γ(a)), for shape a and h = scale / x.
 * The scale over the variable is a gamma variable of rate 1.
 *
 * @param x - value
 * @param shape - shape, above 0
 * @param scale - scale, above 0
 * @returns the density, or NaN where a parameter is out of range
 * @example
 * pdf(1, 3, 2); // => ~0.5413
 * pdf.factory(3, 2)(1); // => ~0.5413
 */
export const pdf: Forms<[x: number, shape: number, scale: number]> = formsFrom(prepare, false);

/**
 * The logarithm of the density, finite where the density underflows.
 *
 * @example
 * logpdf(1, 3, 2); // => ~-0.6137
 */
export const logpdf: typeof pdf = formsFrom(prepare, true);

export default pdf;
