// Written by `npm run sync` from the family's other packages.
import { cdf, sf, logcdf, logsf } from "@ogive/dists-triangular-cdf";
import { mgf } from "@ogive/dists-triangular-mgf";
import { moments } from "@ogive/dists-triangular-moments";
import { pdf, logpdf } from "@ogive/dists-triangular-pdf";
import { quantile, isf } from "@ogive/dists-triangular-quantile";
import { random } from "@ogive/dists-triangular-random";
import { support, isValid } from "@ogive/dists-triangular-support";
import { type Constructor, familyOf } from "@ogive/random-family";

/**
 * The distribution of a triangular variable, as an object.
 *
 * It has the family's functions as methods, and its parameters and moments as properties.
 * The class itself is the family as a value, with `familyName` and `parameterNames`.
 * With no arguments it is `Triangular(0, 1, 0.5)`.
 *
 * @param a - minimum
 * @param b - maximum, above `a`
 * @param c - mode, in [a, b]
 * @returns the distribution; parameters out of range throw, here or when they are set
 * @example
 * const d = new Triangular(2, 4, 2.5);
 * d.a; // => 2
 * d.cdf(d.median) > 0.49; // => true
 * Triangular.parameterNames; // => ["a", "b", "c"]
 */
export const Triangular: Constructor<
  [a: number, b: number, c: number],
  "a" | "b" | "c",
  "mgf" | "pdf" | "logpdf"
> = familyOf({
  name: "triangular",
  className: "Triangular",
  parameters: { a: "minimum", b: "maximum, above a", c: "mode, in [a, b]" },
  defaults: [0, 1, 0.5],
  functions: { cdf, sf, logcdf, logsf, mgf, moments, pdf, logpdf, quantile, isf, random, support, isValid },
});
export type Triangular = InstanceType<typeof Triangular>;

export default Triangular;
