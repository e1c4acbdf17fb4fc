// Written by `npm run sync` from the family's other packages.
import { cdf, sf, logcdf, logsf } from "@ogive/dists-noncentral-f-cdf";
import { moments } from "@ogive/dists-noncentral-f-moments";
import { pdf, logpdf } from "@ogive/dists-noncentral-f-pdf";
import { quantile, isf } from "@ogive/dists-noncentral-f-quantile";
import { random } from "@ogive/dists-noncentral-f-random";
import { support, isValid } from "@ogive/dists-noncentral-f-support";
import { type Constructor, familyOf } from "@ogive/random-family";

/**
 * The distribution of a noncentral F variable, as an object.
 *
 * It has the family's functions as methods, and its parameters and moments as properties.
 * The class itself is the family as a value, with `familyName` and `parameterNames`.
 *
 * @param d1 - numerator degrees of freedom, above 0
 * @param d2 - denominator degrees of freedom, above 0
 * @param lambda - noncentrality, at least 0
 * @returns the distribution; parameters out of range throw, here or when they are set
 * @example
 * const d = new NoncentralF(5, 12, 3);
 * d.d1; // => 5
 * d.cdf(d.median) > 0.49; // => true
 * NoncentralF.parameterNames; // => ["d1", "d2", "lambda"]
 */
export const NoncentralF: Constructor<
  [d1: number, d2: number, lambda: number],
  "d1" | "d2" | "lambda",
  "pdf" | "logpdf"
> = familyOf({
  name: "noncentral-f",
  className: "NoncentralF",
  parameters: { d1: "numerator degrees of freedom, above 0", d2: "denominator degrees of freedom, above 0", lambda: "noncentrality, at least 0" },
  functions: { cdf, sf, logcdf, logsf, moments, pdf, logpdf, quantile, isf, random, support, isValid },
});
export type NoncentralF = InstanceType<typeof NoncentralF>;

export default NoncentralF;
