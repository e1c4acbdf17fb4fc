import { densityOf, outside } from "@ogive/core-density";
import { isPositive } from "@ogive/core-domain";
import { type Forms, formsOf } from "@ogive/core-factory";
import { pdf as studentPdf } from "@ogive/dists-t-pdf";
import { logLargestDensity } from "./largest.js";
import { areValid, type Ranged, withOneRange } from "./nranges.js";
import { typicalRange } from "./range.js";
import { logStudentized } from "./studentize.js";

function density(x: number, r: number, v: number, n: number, inLogs: boolean): number {
  if (!areValid(r, v, n)) return NaN;
  // The range of two is √2 |T|.
  if (x === 0 && r === 2 && n === 1) return densityOf(0, Math.SQRT2 * studentPdf(0, v), 1, inLogs);
  if (!isPositive(x)) return outside(x, inLogs);
  return densityOf(
    logStudentized((w) => logLargestDensity(w, r, n), x, v, typicalRange(r, n)),
    1,
    x,
    inLogs,
  );
}

const plain: Forms<[x: number, r: number, v: number, nranges: number]> = formsOf((x, r, v, n) =>
  density(x, r, v, n, false),
);
const logged: typeof plain = formsOf((x, r, v, n) => density(x, r, v, n, true));

/**
 * The density of a studentized range variable at `x`, by nested quadrature.
 *
 * The variable is the range of `r` normal values over an independent estimate of their deviation.
 *
 * With a last argument `nranges`, a whole number, the range is the largest of that many.
 *
 * @param x - value
 * @param r - number of groups, at least 2
 * @param v - degrees of freedom, above 0, or Infinity
 * @returns the density, or NaN where a parameter is out of range
 * @example
 * pdf(3.5, 3, 10); // => ~0.08791
 * pdf.factory(3, 10)(3.5); // => ~0.08791
 */
export const pdf: Ranged<[x: number, r: number, v: number]> = /* @__PURE__ */ withOneRange(
  "pdf",
  plain,
);

/**
 * The logarithm of the density, finite where the density underflows.
 *
 * @example
 * logpdf(3.5, 3, 10); // => ~-2.431
 */
export const logpdf: typeof pdf = /* @__PURE__ */ withOneRange("logpdf", logged);

export default pdf;
