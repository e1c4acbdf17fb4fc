// Written by `npm run sync` from the family's other packages.
import { cdf, sf, logcdf, logsf } from "@ogive/dists-pert-cdf";
import { mgf } from "@ogive/dists-pert-mgf";
import { moments } from "@ogive/dists-pert-moments";
import { pdf, logpdf } from "@ogive/dists-pert-pdf";
import { quantile, isf } from "@ogive/dists-pert-quantile";
import { random } from "@ogive/dists-pert-random";
import { support, isValid } from "@ogive/dists-pert-support";
import { type Constructor, familyOf } from "@ogive/random-family";

/**
 * The distribution of a PERT variable, as an object.
 *
 * It has the family's functions as methods, and its parameters and moments as properties.
 * The class itself is the family as a value, with `familyName` and `parameterNames`.
 *
 * @param a - minimum
 * @param b - maximum, above `a`
 * @param mode - most likely value, from `a` to `b`
 * @returns the distribution; parameters out of range throw, here or when they are set
 * @example
 * const d = new Pert(0, 10, 3);
 * d.a; // => 0
 * d.cdf(d.median) > 0.49; // => true
 * Pert.parameterNames; // => ["a", "b", "mode"]
 */
export const Pert: Constructor<
  [a: number, b: number, mode: number],
  "a" | "b" | "mode",
  "mgf" | "pdf" | "logpdf"
> = familyOf({
  name: "pert",
  className: "Pert",
  parameters: { a: "minimum", b: "maximum, above a", mode: "most likely value, from a to b" },
  functions: { cdf, sf, logcdf, logsf, mgf, moments, pdf, logpdf, quantile, isf, random, support, isValid },
});
export type Pert = InstanceType<typeof Pert>;

export default Pert;
