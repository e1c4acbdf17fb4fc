// Written by `npm run sync` from the family's other packages.
import { cdf, sf, logcdf, logsf } from "@ogive/dists-noncentral-beta-cdf";
import { moments } from "@ogive/dists-noncentral-beta-moments";
import { pdf, logpdf } from "@ogive/dists-noncentral-beta-pdf";
import { quantile, isf } from "@ogive/dists-noncentral-beta-quantile";
import { random } from "@ogive/dists-noncentral-beta-random";
import { support, isValid } from "@ogive/dists-noncentral-beta-support";
import { type Constructor, familyOf } from "@ogive/random-family";

/**
 * The distribution of a noncentral beta variable, as an object.
 *
 * It has the family's functions as methods, and its parameters and moments as properties.
 * The class itself is the family as a value, with `familyName` and `parameterNames`.
 *
 * @param alpha - first shape, above 0
 * @param beta - second shape, above 0
 * @param lambda - noncentrality, at least 0
 * @returns the distribution; parameters out of range throw, here or when they are set
 * @example
 * const d = new NoncentralBeta(2, 5, 4);
 * d.alpha; // => 2
 * d.cdf(d.median) > 0.49; // => true
 * NoncentralBeta.parameterNames; // => ["alpha", "beta", "lambda"]
 */
export const NoncentralBeta: Constructor<
  [alpha: number, beta: number, lambda: number],
  "alpha" | "beta" | "lambda",
  "pdf" | "logpdf"
> = familyOf({
  name: "noncentral-beta",
  className: "NoncentralBeta",
  parameters: { alpha: "first shape, above 0", beta: "second shape, above 0", lambda: "noncentrality, at least 0" },
  functions: { cdf, sf, logcdf, logsf, moments, pdf, logpdf, quantile, isf, random, support, isValid },
});
export type NoncentralBeta = InstanceType<typeof NoncentralBeta>;

export default NoncentralBeta;
