// Written by `npm run sync` from the family's other packages.
import { cdf, sf, logcdf, logsf } from "@ogive/dists-noncentral-t-cdf";
import { moments } from "@ogive/dists-noncentral-t-moments";
import { pdf, logpdf } from "@ogive/dists-noncentral-t-pdf";
import { quantile, isf } from "@ogive/dists-noncentral-t-quantile";
import { random } from "@ogive/dists-noncentral-t-random";
import { support, isValid } from "@ogive/dists-noncentral-t-support";
import { type Constructor, familyOf } from "@ogive/random-family";

/**
 * The distribution of a noncentral t variable, as an object.
 *
 * It has the family's functions as methods, and its parameters and moments as properties.
 * The class itself is the family as a value, with `familyName` and `parameterNames`.
 *
 * @param v - degrees of freedom, above 0, or Infinity
 * @param delta - noncentrality, at most 1e150 in size
 * @returns the distribution; parameters out of range throw, here or when they are set
 * @example
 * const d = new NoncentralT(10, 1.5);
 * d.v; // => 10
 * d.cdf(d.median) > 0.49; // => true
 * NoncentralT.parameterNames; // => ["v", "delta"]
 */
export const NoncentralT: Constructor<
  [v: number, delta: number],
  "v" | "delta",
  "pdf" | "logpdf"
> = familyOf({
  name: "noncentral-t",
  className: "NoncentralT",
  parameters: { v: "degrees of freedom, above 0, or Infinity", delta: "noncentrality, at most 1e150 in size" },
  functions: { cdf, sf, logcdf, logsf, moments, pdf, logpdf, quantile, isf, random, support, isValid },
});
export type NoncentralT = InstanceType<typeof NoncentralT>;

export default NoncentralT;
