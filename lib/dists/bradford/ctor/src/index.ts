// Written by `npm run sync` from the family's other packages.
import { cdf, sf, logcdf, logsf } from "@ogive/dists-bradford-cdf";
import { moments } from "@ogive/dists-bradford-moments";
import { pdf, logpdf } from "@ogive/dists-bradford-pdf";
import { quantile, isf } from "@ogive/dists-bradford-quantile";
import { random } from "@ogive/dists-bradford-random";
import { support, isValid } from "@ogive/dists-bradford-support";
import { type Constructor, familyOf } from "@ogive/random-family";

/**
 * The distribution of a Bradford variable, as an object.
 *
 * It has the family's functions as methods, and its parameters and moments as properties.
 * The class itself is the family as a value, with `familyName` and `parameterNames`.
 * With no arguments it is `Bradford(1)`.
 *
 * @param c - shape, above 0
 * @returns the distribution; parameters out of range throw, here or when they are set
 * @example
 * const d = new Bradford(3);
 * d.c; // => 3
 * d.cdf(d.median) > 0.49; // => true
 * Bradford.parameterNames; // => ["c"]
 */
export const Bradford: Constructor<
  [c: number],
  "c",
  "pdf" | "logpdf"
> = familyOf({
  name: "bradford",
  className: "Bradford",
  parameters: { c: "shape, above 0" },
  defaults: [1],
  functions: { cdf, sf, logcdf, logsf, moments, pdf, logpdf, quantile, isf, random, support, isValid },
});
export type Bradford = InstanceType<typeof Bradford>;

export default Bradford;
