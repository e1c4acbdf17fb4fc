// Written by `npm run sync` from the family's other packages.
import { cdf, sf, logcdf, logsf } from "@ogive/dists-arcsine-cdf";
import { mgf } from "@ogive/dists-arcsine-mgf";
import { moments } from "@ogive/dists-arcsine-moments";
import { pdf, logpdf } from "@ogive/dists-arcsine-pdf";
import { quantile, isf } from "@ogive/dists-arcsine-quantile";
import { random } from "@ogive/dists-arcsine-random";
import { support, isValid } from "@ogive/dists-arcsine-support";
import { type Constructor, familyOf } from "@ogive/random-family";

/**
 * The distribution of an arcsine variable, as an object.
 *
 * It has the family's functions as methods, and its parameters and moments as properties.
 * The class itself is the family as a value, with `familyName` and `parameterNames`.
 * With no arguments it is `Arcsine(0, 1)`.
 *
 * @param a - minimum
 * @param b - maximum, above `a`
 * @returns the distribution; parameters out of range throw, here or when they are set
 * @example
 * const d = new Arcsine(0, 4);
 * d.a; // => 0
 * d.cdf(d.median) > 0.49; // => true
 * Arcsine.parameterNames; // => ["a", "b"]
 */
export const Arcsine: Constructor<
  [a: number, b: number],
  "a" | "b",
  "mgf" | "pdf" | "logpdf"
> = familyOf({
  name: "arcsine",
  className: "Arcsine",
  parameters: { a: "minimum", b: "maximum, above a" },
  defaults: [0, 1],
  functions: { cdf, sf, logcdf, logsf, mgf, moments, pdf, logpdf, quantile, isf, random, support, isValid },
});
export type Arcsine = InstanceType<typeof Arcsine>;

export default Arcsine;
