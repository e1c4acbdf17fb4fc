// Written by `npm run sync` from the family's other packages.
import { cdf, sf, logcdf, logsf } from "@ogive/dists-chisquare-cdf";
import { mgf } from "@ogive/dists-chisquare-mgf";
import { moments } from "@ogive/dists-chisquare-moments";
import { pdf, logpdf } from "@ogive/dists-chisquare-pdf";
import { quantile, isf } from "@ogive/dists-chisquare-quantile";
import { random } from "@ogive/dists-chisquare-random";
import { support, isValid } from "@ogive/dists-chisquare-support";
import { type Constructor, familyOf } from "@ogive/random-family";

/**
 * The distribution of a chi-square variable, as an object.
 *
 * It has the family's functions as methods, and its parameters and moments as properties.
 * The class itself is the family as a value, with `familyName` and `parameterNames`.
 * With no arguments it is `ChiSquare(1)`.
 *
 * @param k - degrees of freedom, at least 0
 * @returns the distribution; parameters out of range throw, here or when they are set
 * @example
 * const d = new ChiSquare(5);
 * d.k; // => 5
 * d.cdf(d.median) > 0.49; // => true
 * ChiSquare.parameterNames; // => ["k"]
 */
export const ChiSquare: Constructor<
  [k: number],
  "k",
  "mgf" | "pdf" | "logpdf"
> = familyOf({
  name: "chisquare",
  className: "ChiSquare",
  parameters: { k: "degrees of freedom, at least 0" },
  defaults: [1],
  functions: { cdf, sf, logcdf, logsf, mgf, moments, pdf, logpdf, quantile, isf, random, support, isValid },
});
export type ChiSquare = InstanceType<typeof ChiSquare>;

export default ChiSquare;
