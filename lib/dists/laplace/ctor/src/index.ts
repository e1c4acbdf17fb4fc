// Written by `npm run sync` from the family's other packages.
import { cdf, sf, logcdf, logsf } from "@ogive/dists-laplace-cdf";
import { mgf } from "@ogive/dists-laplace-mgf";
import { moments } from "@ogive/dists-laplace-moments";
import { pdf, logpdf } from "@ogive/dists-laplace-pdf";
import { quantile, isf } from "@ogive/dists-laplace-quantile";
import { random } from "@ogive/dists-laplace-random";
import { support, isValid } from "@ogive/dists-laplace-support";
import { type Constructor, familyOf } from "@ogive/random-family";

/**
 * The distribution of a Laplace variable, as an object.
 *
 * It has the family's functions as methods, and its parameters and moments as properties.
 * The class itself is the family as a value, with `familyName` and `parameterNames`.
 * With no arguments it is `Laplace(0, 1)`.
 *
 * @param mu - location
 * @param b - scale, above 0
 * @returns the distribution; parameters out of range throw, here or when they are set
 * @example
 * const d = new Laplace(1, 2);
 * d.mu; // => 1
 * d.cdf(d.median) > 0.49; // => true
 * Laplace.parameterNames; // => ["mu", "b"]
 */
export const Laplace: Constructor<
  [mu: number, b: number],
  "mu" | "b",
  "mgf" | "pdf" | "logpdf"
> = familyOf({
  name: "laplace",
  className: "Laplace",
  parameters: { mu: "location", b: "scale, above 0" },
  defaults: [0, 1],
  functions: { cdf, sf, logcdf, logsf, mgf, moments, pdf, logpdf, quantile, isf, random, support, isValid },
});
export type Laplace = InstanceType<typeof Laplace>;

export default Laplace;
