// Written by `npm run sync` from the family's other packages.
import { cdf, sf, logcdf, logsf } from "@ogive/dists-noncentral-chisquare-cdf";
import { mgf } from "@ogive/dists-noncentral-chisquare-mgf";
import { moments } from "@ogive/dists-noncentral-chisquare-moments";
import { pdf, logpdf } from "@ogive/dists-noncentral-chisquare-pdf";
import { quantile, isf } from "@ogive/dists-noncentral-chisquare-quantile";
import { random } from "@ogive/dists-noncentral-chisquare-random";
import { support, isValid } from "@ogive/dists-noncentral-chisquare-support";
import { type Constructor, familyOf } from "@ogive/random-family";

/**
 * The distribution of a noncentral chi-square variable, as an object.
 *
 * It has the family's functions as methods, and its parameters and moments as properties.
 * The class itself is the family as a value, with `familyName` and `parameterNames`.
 *
 * @param k - degrees of freedom, at least 0, where 0 leaves a point mass at 0
 * @param lambda - noncentrality, at least 0
 * @returns the distribution; parameters out of range throw, here or when they are set
 * @example
 * const d = new NoncentralChiSquare(4, 3);
 * d.k; // => 4
 * d.cdf(d.median) > 0.49; // => true
 * NoncentralChiSquare.parameterNames; // => ["k", "lambda"]
 */
export const NoncentralChiSquare: Constructor<
  [k: number, lambda: number],
  "k" | "lambda",
  "mgf" | "pdf" | "logpdf"
> = familyOf({
  name: "noncentral-chisquare",
  className: "NoncentralChiSquare",
  parameters: { k: "degrees of freedom, at least 0, where 0 leaves a point mass at 0", lambda: "noncentrality, at least 0" },
  functions: { cdf, sf, logcdf, logsf, mgf, moments, pdf, logpdf, quantile, isf, random, support, isValid },
});
export type NoncentralChiSquare = InstanceType<typeof NoncentralChiSquare>;

export default NoncentralChiSquare;
