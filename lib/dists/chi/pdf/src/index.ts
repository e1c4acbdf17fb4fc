import { atEdge, densityOf, outside, spike } from "@ogive/core-density";
import { SQRT_2PI } from "@ogive/core-elementary";
import { type Forms, formsFrom, invalid, type Prepared } from "@ogive/core-factory";
import { poissonDeviance, poissonPeak } from "@ogive/core-saddle-point/poisson";
import { isValid } from "@ogive/dists-chi-support/valid";

function prepare(k: number): Prepared<boolean> {
  if (!isValid(k)) return invalid;
  if (k / 2 === 0) return (x, inLogs) => spike(x, 0, inLogs);
  const height = k * poissonPeak(k / 2);
  return (x, inLogs) => {
    if (!(x > 0)) return x === 0 ? atEdge(k - 1, 2 / SQRT_2PI, inLogs) : outside(x, inLogs);
    return densityOf(-poissonDeviance(k / 2, x / 2, x), height, x, inLogs);
  };
}

/**
 * The density of a chi variable at `x`: 2 xᵏ⁻¹ e^(−x²/2) / (2^(k/2) Γ(k / 2)). Half its square is a
 * gamma variable of shape k / 2.
 *
 * @param x - value
 * @param k - degrees of freedom, at least 0
 * @returns the density, or NaN where a parameter is out of range
 * @example
 * pdf(2, 3); // => ~0.4319
 * pdf.factory(3)(2); // => ~0.4319
 */
export const pdf: Forms<[x: number, k: number]> = formsFrom(prepare, false);

/**
 * The logarithm of the density, finite where the density underflows.
 *
 * @example
 * logpdf(2, 3); // => ~-0.8395
 */
export const logpdf: typeof pdf = formsFrom(prepare, true);

export default pdf;
