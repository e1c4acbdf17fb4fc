// Written by `npm run sync` from the family's other packages.
import { cdf, sf, logcdf, logsf } from "@ogive/dists-truncated-normal-cdf";
import { mgf } from "@ogive/dists-truncated-normal-mgf";
import { moments } from "@ogive/dists-truncated-normal-moments";
import { pdf, logpdf } from "@ogive/dists-truncated-normal-pdf";
import { quantile, isf } from "@ogive/dists-truncated-normal-quantile";
import { random } from "@ogive/dists-truncated-normal-random";
import { support, isValid } from "@ogive/dists-truncated-normal-support";
import { type Constructor, familyOf } from "@ogive/random-family";

/**
 * The distribution of a truncated normal variable, as an object.
 *
 * It has the family's functions as methods, and its parameters and moments as properties.
 * The class itself is the family as a value, with `familyName` and `parameterNames`.
 *
 * @param a - minimum, or -Infinity
 * @param b - maximum, above `a`, or Infinity
 * @param mu - mean before truncation
 * @param sigma - standard deviation before truncation, above 0
 * @returns the distribution; parameters out of range throw, here or when they are set
 * @example
 * const d = new TruncatedNormal(-1, 3, 0.5, 2);
 * d.a; // => -1
 * d.cdf(d.median) > 0.49; // => true
 * TruncatedNormal.parameterNames; // => ["a", "b", "mu", "sigma"]
 */
export const TruncatedNormal: Constructor<
  [a: number, b: number, mu: number, sigma: number],
  "a" | "b" | "mu" | "sigma",
  "mgf" | "pdf" | "logpdf"
> = familyOf({
  name: "truncated-normal",
  className: "TruncatedNormal",
  parameters: { a: "minimum, or -Infinity", b: "maximum, above a, or Infinity", mu: "mean before truncation", sigma: "standard deviation before truncation, above 0" },
  functions: { cdf, sf, logcdf, logsf, mgf, moments, pdf, logpdf, quantile, isf, random, support, isValid },
});
export type TruncatedNormal = InstanceType<typeof TruncatedNormal>;

export default TruncatedNormal;
