import { densityOf, outside } from "@ogive/core-density";
import { isPositive } from "@ogive/core-domain";
import { type Forms, formsOf } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-studentized-range-support/valid";
import { pdf as studentPdf } from "@ogive/dists-t-pdf";
import { logRangeDensity, typicalRange } from "./range.js";
import { logStudentized } from "./studentize.js";

function density(x: number, r: number, v: number, inLogs: boolean): number {
  if (!isValid(r, v)) return NaN;
  // The range of two is √2 |T|.
  if (x === 0 && r === 2) return densityOf(0, Math.SQRT2 * studentPdf(0, v), 1, inLogs);
  if (!isPositive(x)) return outside(x, inLogs);
  return densityOf(
    logStudentized((w) => logRangeDensity(w, r), x, v, typicalRange(r)),
    1,
    x,
    inLogs,
  );
}

/**
 * The density of a studentized range variable at `x`, by nested quadrature.
 *
 * The variable is the range of `r` normal values over an independent estimate of their deviation.
 *
 * @param x - value
 * @param r - number of groups, at least 2
 * @param v - degrees of freedom, above 0, or Infinity
 * @returns the density, or NaN where a parameter is out of range
 * @example
 * pdf(3.5, 3, 10); // => ~0.08791
 * pdf.factory(3, 10)(3.5); // => ~0.08791
 */
export const pdf: Forms<[x: number, r: number, v: number]> = formsOf((x, r, v) =>
  density(x, r, v, false),
);

/**
 * The logarithm of the density, finite where the density underflows.
 *
 * @example
 * logpdf(3.5, 3, 10); // => ~-2.431
 */
export const logpdf: typeof pdf = formsOf((x, r, v) => density(x, r, v, true));

export default pdf;
