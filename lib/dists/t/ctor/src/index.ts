// Written by `npm run sync` from the family's other packages.
import { cdf, sf, logcdf, logsf } from "@ogive/dists-t-cdf";
import { moments } from "@ogive/dists-t-moments";
import { pdf, logpdf } from "@ogive/dists-t-pdf";
import { quantile, isf } from "@ogive/dists-t-quantile";
import { random } from "@ogive/dists-t-random";
import { support, isValid } from "@ogive/dists-t-support";
import { type Constructor, familyOf } from "@ogive/random-family";

/**
 * The distribution of a Student's t variable, as an object.
 *
 * It has the family's functions as methods, and its parameters and moments as properties.
 * The class itself is the family as a value, with `familyName` and `parameterNames`.
 * With no arguments it is `T(1)`.
 *
 * @param v - degrees of freedom, above 0, or Infinity
 * @returns the distribution; parameters out of range throw, here or when they are set
 * @example
 * const d = new T(5);
 * d.v; // => 5
 * d.cdf(d.median) > 0.49; // => true
 * T.parameterNames; // => ["v"]
 */
export const T: Constructor<
  [v: number],
  "v",
  "pdf" | "logpdf"
> = familyOf({
  name: "t",
  className: "T",
  parameters: { v: "degrees of freedom, above 0, or Infinity" },
  defaults: [1],
  functions: { cdf, sf, logcdf, logsf, moments, pdf, logpdf, quantile, isf, random, support, isValid },
});
export type T = InstanceType<typeof T>;

export default T;
