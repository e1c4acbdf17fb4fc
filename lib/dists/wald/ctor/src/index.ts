// Written by `npm run sync` from the family's other packages.
import { cdf, sf, logcdf, logsf } from "@ogive/dists-wald-cdf";
import { mgf } from "@ogive/dists-wald-mgf";
import { moments } from "@ogive/dists-wald-moments";
import { pdf, logpdf } from "@ogive/dists-wald-pdf";
import { quantile, isf } from "@ogive/dists-wald-quantile";
import { random } from "@ogive/dists-wald-random";
import { support, isValid } from "@ogive/dists-wald-support";
import { type Constructor, familyOf } from "@ogive/random-family";

/**
 * The distribution of a Wald (inverse Gaussian) variable, as an object.
 *
 * It has the family's functions as methods, and its parameters and moments as properties.
 * The class itself is the family as a value, with `familyName` and `parameterNames`.
 * With no arguments it is `Wald(1, 1)`.
 *
 * @param mu - mean, above 0
 * @param lambda - shape, at least 0, where 0 is a point mass at the mean
 * @returns the distribution; parameters out of range throw, here or when they are set
 * @example
 * const d = new Wald(1.5, 4);
 * d.mu; // => 1.5
 * d.cdf(d.median) > 0.49; // => true
 * Wald.parameterNames; // => ["mu", "lambda"]
 */
export const Wald: Constructor<
  [mu: number, lambda: number],
  "mu" | "lambda",
  "mgf" | "pdf" | "logpdf"
> = familyOf({
  name: "wald",
  className: "Wald",
  parameters: { mu: "mean, above 0", lambda: "shape, at least 0, where 0 is a point mass at the mean" },
  defaults: [1, 1],
  functions: { cdf, sf, logcdf, logsf, mgf, moments, pdf, logpdf, quantile, isf, random, support, isValid },
});
export type Wald = InstanceType<typeof Wald>;

export default Wald;
