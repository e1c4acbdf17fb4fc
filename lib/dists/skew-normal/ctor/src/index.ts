// Written by `npm run sync` from the family's other packages.
import { cdf, sf, logcdf, logsf } from "@ogive/dists-skew-normal-cdf";
import { mgf } from "@ogive/dists-skew-normal-mgf";
import { moments } from "@ogive/dists-skew-normal-moments";
import { pdf, logpdf } from "@ogive/dists-skew-normal-pdf";
import { quantile, isf } from "@ogive/dists-skew-normal-quantile";
import { random } from "@ogive/dists-skew-normal-random";
import { support, isValid } from "@ogive/dists-skew-normal-support";
import { type Constructor, familyOf } from "@ogive/random-family";

/**
 * The distribution of a skew-normal variable, as an object.
 *
 * It has the family's functions as methods, and its parameters and moments as properties.
 * The class itself is the family as a value, with `familyName` and `parameterNames`.
 *
 * @param xi - location
 * @param omega - scale, above 0
 * @param alpha - slant, where 0 is the normal
 * @returns the distribution; parameters out of range throw, here or when they are set
 * @example
 * const d = new SkewNormal(1, 2, 3);
 * d.xi; // => 1
 * d.cdf(d.median) > 0.49; // => true
 * SkewNormal.parameterNames; // => ["xi", "omega", "alpha"]
 */
export const SkewNormal: Constructor<
  [xi: number, omega: number, alpha: number],
  "xi" | "omega" | "alpha",
  "mgf" | "pdf" | "logpdf"
> = familyOf({
  name: "skew-normal",
  className: "SkewNormal",
  parameters: { xi: "location", omega: "scale, above 0", alpha: "slant, where 0 is the normal" },
  functions: { cdf, sf, logcdf, logsf, mgf, moments, pdf, logpdf, quantile, isf, random, support, isValid },
});
export type SkewNormal = InstanceType<typeof SkewNormal>;

export default SkewNormal;
