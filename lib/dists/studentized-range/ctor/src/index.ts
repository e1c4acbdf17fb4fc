// Written by `npm run sync` from the family's other packages.
import { cdf, sf, logcdf, logsf } from "@ogive/dists-studentized-range-cdf";
import { moments } from "@ogive/dists-studentized-range-moments";
import { pdf, logpdf } from "@ogive/dists-studentized-range-pdf";
import { quantile, isf } from "@ogive/dists-studentized-range-quantile";
import { random } from "@ogive/dists-studentized-range-random";
import { support, isValid } from "@ogive/dists-studentized-range-support";
import { type Constructor, familyOf } from "@ogive/random-family";

/**
 * The distribution of a studentized range variable, as an object.
 *
 * It has the family's functions as methods, and its parameters and moments as properties.
 * The class itself is the family as a value, with `familyName` and `parameterNames`.
 *
 * @param r - number of groups, at least 2
 * @param v - degrees of freedom, above 0, or Infinity
 * @returns the distribution; parameters out of range throw, here or when they are set
 * @example
 * const d = new StudentizedRange(3, 10);
 * d.r; // => 3
 * d.cdf(d.median) > 0.49; // => true
 * StudentizedRange.parameterNames; // => ["r", "v"]
 */
export const StudentizedRange: Constructor<
  [r: number, v: number],
  "r" | "v",
  "pdf" | "logpdf"
> = familyOf({
  name: "studentized-range",
  className: "StudentizedRange",
  parameters: { r: "number of groups, at least 2", v: "degrees of freedom, above 0, or Infinity" },
  functions: { cdf, sf, logcdf, logsf, moments, pdf, logpdf, quantile, isf, random, support, isValid },
});
export type StudentizedRange = InstanceType<typeof StudentizedRange>;

export default StudentizedRange;
