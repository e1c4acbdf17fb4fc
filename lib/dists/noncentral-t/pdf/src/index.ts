import { densityOf, outside } from "@ogive/core-density";
import { SQRT_2PI } from "@ogive/core-elementary";
import { type Forms, formsFrom, invalid, type Prepared } from "@ogive/core-factory";
import { isNormal, isValid } from "@ogive/dists-noncentral-t-support/valid";
import { logpdf as centralLog, pdf as central } from "@ogive/dists-t-pdf";
import { logDensityAtZero, logDensityOfSize } from "./density.js";
import { PositiveDeltaLaw } from "./law.js";

function prepare(v: number, delta: number): Prepared<boolean> {
  if (!isValid(v, delta)) return invalid;
  if (delta === 0) return (x, inLogs) => (inLogs ? centralLog : central)(x, v);
  if (isNormal(v)) return (x, inLogs) => densityOf(-0.5 * (x - delta) ** 2, 1, SQRT_2PI, inLogs);
  const law = new PositiveDeltaLaw(v, Math.abs(delta));
  return (x, inLogs) => {
    if (!Number.isFinite(x)) return outside(x, inLogs);
    if (Math.abs(x) < law.near) return densityOf(logDensityAtZero(law), 1, 1, inLogs);
    return densityOf(logDensityOfSize(law, Math.sign(delta) * x), 1, Math.abs(x), inLogs);
  };
}

/**
 * The density of a noncentral t variable at `x`. The variable is (Z + δ) / √(V / v), for a standard
 * normal Z and a chi-square V.
 *
 * @param x - value
 * @param v - degrees of freedom, above 0, or Infinity
 * @param delta - noncentrality, at most 1e150 in size
 * @returns the density, or NaN where a parameter is out of range
 * @example
 * pdf(2, 10, 1.5); // => ~0.3146
 * pdf.factory(10, 1.5)(2); // => ~0.3146
 */
export const pdf: Forms<[x: number, v: number, delta: number]> = formsFrom(prepare, false);

/**
 * The logarithm of the density, finite where the density underflows.
 *
 * @example
 * logpdf(2, 10, 1.5); // => ~-1.156
 */
export const logpdf: typeof pdf = formsFrom(prepare, true);

export default pdf;
