// Written by `npm run sync` from the family's other packages.
import { cdf, sf, logcdf, logsf } from "@ogive/dists-halfnormal-cdf";
import { mgf } from "@ogive/dists-halfnormal-mgf";
import { moments } from "@ogive/dists-halfnormal-moments";
import { pdf, logpdf } from "@ogive/dists-halfnormal-pdf";
import { quantile, isf } from "@ogive/dists-halfnormal-quantile";
import { random } from "@ogive/dists-halfnormal-random";
import { support, isValid } from "@ogive/dists-halfnormal-support";
import { type Constructor, familyOf } from "@ogive/random-family";

/**
 * The distribution of a half-normal variable, as an object.
 *
 * It has the family's functions as methods, and its parameters and moments as properties.
 * The class itself is the family as a value, with `familyName` and `parameterNames`.
 * With no arguments it is `HalfNormal(1)`.
 *
 * @param sigma - scale, above 0
 * @returns the distribution; parameters out of range throw, here or when they are set
 * @example
 * const d = new HalfNormal(2);
 * d.sigma; // => 2
 * d.cdf(d.median) > 0.49; // => true
 * HalfNormal.parameterNames; // => ["sigma"]
 */
export const HalfNormal: Constructor<
  [sigma: number],
  "sigma",
  "mgf" | "pdf" | "logpdf"
> = familyOf({
  name: "halfnormal",
  className: "HalfNormal",
  parameters: { sigma: "scale, above 0" },
  defaults: [1],
  functions: { cdf, sf, logcdf, logsf, mgf, moments, pdf, logpdf, quantile, isf, random, support, isValid },
});
export type HalfNormal = InstanceType<typeof HalfNormal>;

export default HalfNormal;
