// Written by `npm run sync` from the family's other packages.
import { cdf, sf, logcdf, logsf } from "@ogive/dists-gumbel-cdf";
import { mgf } from "@ogive/dists-gumbel-mgf";
import { moments } from "@ogive/dists-gumbel-moments";
import { pdf, logpdf } from "@ogive/dists-gumbel-pdf";
import { quantile, isf } from "@ogive/dists-gumbel-quantile";
import { random } from "@ogive/dists-gumbel-random";
import { support, isValid } from "@ogive/dists-gumbel-support";
import { type Constructor, familyOf } from "@ogive/random-family";

/**
 * The distribution of a Gumbel variable, as an object.
 *
 * It has the family's functions as methods, and its parameters and moments as properties.
 * The class itself is the family as a value, with `familyName` and `parameterNames`.
 * With no arguments it is `Gumbel(0, 1)`.
 *
 * @param mu - location
 * @param beta - scale, above 0
 * @returns the distribution; parameters out of range throw, here or when they are set
 * @example
 * const d = new Gumbel(1, 3);
 * d.mu; // => 1
 * d.cdf(d.median) > 0.49; // => true
 * Gumbel.parameterNames; // => ["mu", "beta"]
 */
export const Gumbel: Constructor<
  [mu: number, beta: number],
  "mu" | "beta",
  "mgf" | "pdf" | "logpdf"
> = familyOf({
  name: "gumbel",
  className: "Gumbel",
  parameters: { mu: "location", beta: "scale, above 0" },
  defaults: [0, 1],
  functions: { cdf, sf, logcdf, logsf, mgf, moments, pdf, logpdf, quantile, isf, random, support, isValid },
});
export type Gumbel = InstanceType<typeof Gumbel>;

export default Gumbel;
