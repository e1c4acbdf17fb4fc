// Written by `npm run sync` from the family's other packages.
import { cdf, sf, logcdf, logsf } from "@ogive/dists-generalized-pareto-cdf";
import { moments } from "@ogive/dists-generalized-pareto-moments";
import { pdf, logpdf } from "@ogive/dists-generalized-pareto-pdf";
import { quantile, isf } from "@ogive/dists-generalized-pareto-quantile";
import { random } from "@ogive/dists-generalized-pareto-random";
import { support, isValid } from "@ogive/dists-generalized-pareto-support";
import { type Constructor, familyOf } from "@ogive/random-family";

/**
 * The distribution of a generalized Pareto variable, as an object.
 *
 * It has the family's functions as methods, and its parameters and moments as properties.
 * The class itself is the family as a value, with `familyName` and `parameterNames`.
 *
 * @param mu - location
 * @param sigma - scale, above 0
 * @param xi - shape, where 0 is the exponential and one below 0 gives an upper end
 * @returns the distribution; parameters out of range throw, here or when they are set
 * @example
 * const d = new GeneralizedPareto(1, 2, 0.1);
 * d.mu; // => 1
 * d.cdf(d.median) > 0.49; // => true
 * GeneralizedPareto.parameterNames; // => ["mu", "sigma", "xi"]
 */
export const GeneralizedPareto: Constructor<
  [mu: number, sigma: number, xi: number],
  "mu" | "sigma" | "xi",
  "pdf" | "logpdf"
> = familyOf({
  name: "generalized-pareto",
  className: "GeneralizedPareto",
  parameters: { mu: "location", sigma: "scale, above 0", xi: "shape, where 0 is the exponential and one below 0 gives an upper end" },
  functions: { cdf, sf, logcdf, logsf, moments, pdf, logpdf, quantile, isf, random, support, isValid },
});
export type GeneralizedPareto = InstanceType<typeof GeneralizedPareto>;

export default GeneralizedPareto;
