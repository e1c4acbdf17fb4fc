import { densityOf } from "@ogive/core-density";
import { rare } from "@ogive/core-domain";
import { exp, log1p, logRatio, SQRT_2PI } from "@ogive/core-elementary";
import { type Forms, formsFrom, invalid, type Prepared } from "@ogive/core-factory";
import { shapeOf } from "@ogive/dists-t-support/shape";
import { isValid } from "@ogive/dists-t-support/valid";
import { logGammaRatio } from "@ogive/special-gammaln/ratio";

function prepare(v: number): Prepared<boolean> {
  if (!isValid(v)) return invalid;
  const shape = shapeOf(v);
  const root = Math.sqrt(2 * shape);
  const height = (exp(logGammaRatio(shape, 0.5)) * Math.sqrt(2 * shape + 1)) / root;
  return (x, inLogs) => {
    const z = Math.abs(x) / root;
    const logBase = z < 1e150 ? log1p(z * z) : rare(2 * logRatio(Math.abs(x), root));
    return densityOf(-(shape + 0.5) * logBase, height, SQRT_2PI, inLogs);
  };
}

/**
 * The density of a Student's t variable at `x`: (1 + x² / v)^(−(v + 1) / 2) / (√v B(v / 2, ½)).
 *
 * @param x - value
 * @param v - degrees of freedom, above 0, or Infinity
 * @returns the density, or NaN where a parameter is out of range
 * @example
 * pdf(2, 5); // => ~0.06509
 * pdf.factory(5)(2); // => ~0.06509
 */
export const pdf: Forms<[x: number, v: number]> = formsFrom(prepare, false);

/**
 * The logarithm of the density, finite where the density underflows.
 *
 * @example
 * logpdf(2, 5); // => ~-2.732
 */
export const logpdf: typeof pdf = formsFrom(prepare, true);

export default pdf;
