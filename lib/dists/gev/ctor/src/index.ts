// Written by `npm run sync` from the family's other packages.
import { cdf, sf, logcdf, logsf } from "@ogive/dists-gev-cdf";
import { moments } from "@ogive/dists-gev-moments";
import { pdf, logpdf } from "@ogive/dists-gev-pdf";
import { quantile, isf } from "@ogive/dists-gev-quantile";
import { random } from "@ogive/dists-gev-random";
import { support, isValid } from "@ogive/dists-gev-support";
import { type Constructor, familyOf } from "@ogive/random-family";

/**
 * The distribution of a generalized extreme value variable, as an object.
 *
 * It has the family's functions as methods, and its parameters and moments as properties.
 * The class itself is the family as a value, with `familyName` and `parameterNames`.
 *
 * @param mu - location
 * @param sigma - scale, above 0
 * @param xi - shape, where 0 is the Gumbel and one below 0 gives an upper end
 * @returns the distribution; parameters out of range throw, here or when they are set
 * @example
 * const d = new Gev(1, 2, 0.1);
 * d.mu; // => 1
 * d.cdf(d.median) > 0.49; // => true
 * Gev.parameterNames; // => ["mu", "sigma", "xi"]
 */
export const Gev: Constructor<
  [mu: number, sigma: number, xi: number],
  "mu" | "sigma" | "xi",
  "pdf" | "logpdf"
> = familyOf({
  name: "gev",
  className: "Gev",
  parameters: { mu: "location", sigma: "scale, above 0", xi: "shape, where 0 is the Gumbel and one below 0 gives an upper end" },
  functions: { cdf, sf, logcdf, logsf, moments, pdf, logpdf, quantile, isf, random, support, isValid },
});
export type Gev = InstanceType<typeof Gev>;

export default Gev;
