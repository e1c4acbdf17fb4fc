// Written by `npm run sync` from the family's other packages.
import { cdf, sf, logcdf, logsf } from "@ogive/dists-beta-cdf";
import { mgf } from "@ogive/dists-beta-mgf";
import { moments } from "@ogive/dists-beta-moments";
import { pdf, logpdf } from "@ogive/dists-beta-pdf";
import { quantile, isf } from "@ogive/dists-beta-quantile";
import { random } from "@ogive/dists-beta-random";
import { support, isValid } from "@ogive/dists-beta-support";
import { type Constructor, familyOf } from "@ogive/random-family";

/**
 * The distribution of a beta variable, as an object.
 *
 * It has the family's functions as methods, and its parameters and moments as properties.
 * The class itself is the family as a value, with `familyName` and `parameterNames`.
 * With no arguments it is `Beta(1, 1)`.
 *
 * @param alpha - first shape, above 0
 * @param beta - second shape, above 0
 * @returns the distribution; parameters out of range throw, here or when they are set
 * @example
 * const d = new Beta(2, 3);
 * d.alpha; // => 2
 * d.cdf(d.median) > 0.49; // => true
 * Beta.parameterNames; // => ["alpha", "beta"]
 */
export const Beta: Constructor<
  [alpha: number, beta: number],
  "alpha" | "beta",
  "mgf" | "pdf" | "logpdf"
> = familyOf({
  name: "beta",
  className: "Beta",
  parameters: { alpha: "first shape, above 0", beta: "second shape, above 0" },
  defaults: [1, 1],
  functions: { cdf, sf, logcdf, logsf, mgf, moments, pdf, logpdf, quantile, isf, random, support, isValid },
});
export type Beta = InstanceType<typeof Beta>;

export default Beta;
