// Written by `npm run sync` from the family's other packages.
import { cdf, sf, logcdf, logsf } from "@ogive/dists-uniform-cdf";
import { mgf } from "@ogive/dists-uniform-mgf";
import { moments } from "@ogive/dists-uniform-moments";
import { pdf, logpdf } from "@ogive/dists-uniform-pdf";
import { quantile, isf } from "@ogive/dists-uniform-quantile";
import { random } from "@ogive/dists-uniform-random";
import { support, isValid } from "@ogive/dists-uniform-support";
import { type Constructor, familyOf } from "@ogive/random-family";

/**
 * The distribution of a uniform variable, as an object.
 *
 * It has the family's functions as methods, and its parameters and moments as properties.
 * The class itself is the family as a value, with `familyName` and `parameterNames`.
 * With no arguments it is `Uniform(0, 1)`.
 *
 * @param a - minimum
 * @param b - maximum, above `a`
 * @returns the distribution; parameters out of range throw, here or when they are set
 * @example
 * const d = new Uniform(2, 6);
 * d.a; // => 2
 * d.cdf(d.median) > 0.49; // => true
 * Uniform.parameterNames; // => ["a", "b"]
 */
export const Uniform: Constructor<
  [a: number, b: number],
  "a" | "b",
  "mgf" | "pdf" | "logpdf"
> = familyOf({
  name: "uniform",
  className: "Uniform",
  parameters: { a: "minimum", b: "maximum, above a" },
  defaults: [0, 1],
  functions: { cdf, sf, logcdf, logsf, mgf, moments, pdf, logpdf, quantile, isf, random, support, isValid },
});
export type Uniform = InstanceType<typeof Uniform>;

export default Uniform;
