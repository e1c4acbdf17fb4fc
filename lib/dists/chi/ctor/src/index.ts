// Written by `npm run sync` from the family's other packages.
import { cdf, sf, logcdf, logsf } from "@ogive/dists-chi-cdf";
import { moments } from "@ogive/dists-chi-moments";
import { pdf, logpdf } from "@ogive/dists-chi-pdf";
import { quantile, isf } from "@ogive/dists-chi-quantile";
import { random } from "@ogive/dists-chi-random";
import { support, isValid } from "@ogive/dists-chi-support";
import { type Constructor, familyOf } from "@ogive/random-family";

/**
 * The distribution of a chi variable, as an object.
 *
 * It has the family's functions as methods, and its parameters and moments as properties.
 * The class itself is the family as a value, with `familyName` and `parameterNames`.
 * With no arguments it is `Chi(1)`.
 *
 * @param k - degrees of freedom, at least 0
 * @returns the distribution; parameters out of range throw, here or when they are set
 * @example
 * const d = new Chi(3);
 * d.k; // => 3
 * d.cdf(d.median) > 0.49; // => true
 * Chi.parameterNames; // => ["k"]
 */
export const Chi: Constructor<
  [k: number],
  "k",
  "pdf" | "logpdf"
> = familyOf({
  name: "chi",
  className: "Chi",
  parameters: { k: "degrees of freedom, at least 0" },
  defaults: [1],
  functions: { cdf, sf, logcdf, logsf, moments, pdf, logpdf, quantile, isf, random, support, isValid },
});
export type Chi = InstanceType<typeof Chi>;

export default Chi;
