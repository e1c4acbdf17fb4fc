// Written by `npm run sync` from the family's other packages.
import { cdf, sf, logcdf, logsf } from "@ogive/dists-f-cdf";
import { moments } from "@ogive/dists-f-moments";
import { pdf, logpdf } from "@ogive/dists-f-pdf";
import { quantile, isf } from "@ogive/dists-f-quantile";
import { random } from "@ogive/dists-f-random";
import { support, isValid } from "@ogive/dists-f-support";
import { type Constructor, familyOf } from "@ogive/random-family";

/**
 * The distribution of an F variable, as an object.
 *
 * It has the family's functions as methods, and its parameters and moments as properties.
 * The class itself is the family as a value, with `familyName` and `parameterNames`.
 * With no arguments it is `F(1, 1)`.
 *
 * @param d1 - degrees of freedom of the numerator, above 0
 * @param d2 - degrees of freedom of the denominator, above 0
 * @returns the distribution; parameters out of range throw, here or when they are set
 * @example
 * const d = new F(4, 7);
 * d.d1; // => 4
 * d.cdf(d.median) > 0.49; // => true
 * F.parameterNames; // => ["d1", "d2"]
 */
export const F: Constructor<
  [d1: number, d2: number],
  "d1" | "d2",
  "pdf" | "logpdf"
> = familyOf({
  name: "f",
  className: "F",
  parameters: { d1: "degrees of freedom of the numerator, above 0", d2: "degrees of freedom of the denominator, above 0" },
  defaults: [1, 1],
  functions: { cdf, sf, logcdf, logsf, moments, pdf, logpdf, quantile, isf, random, support, isValid },
});
export type F = InstanceType<typeof F>;

export default F;
