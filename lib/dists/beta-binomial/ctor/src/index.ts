// Written by `npm run sync` from the family's other packages.
import { cdf, sf, logcdf, logsf } from "@ogive/dists-beta-binomial-cdf";
import { mgf } from "@ogive/dists-beta-binomial-mgf";
import { moments } from "@ogive/dists-beta-binomial-moments";
import { pmf, logpmf } from "@ogive/dists-beta-binomial-pmf";
import { quantile, isf } from "@ogive/dists-beta-binomial-quantile";
import { random } from "@ogive/dists-beta-binomial-random";
import { support, isValid } from "@ogive/dists-beta-binomial-support";
import { type Constructor, familyOf } from "@ogive/random-family";

/**
 * The distribution of a beta-binomial variable, as an object.
 *
 * It has the family's functions as methods, and its parameters and moments as properties.
 * The class itself is the family as a value, with `familyName` and `parameterNames`.
 *
 * @param n - number of trials, a whole number
 * @param alpha - first shape of the chance of success, above 0
 * @param beta - second shape, above 0
 * @returns the distribution; parameters out of range throw, here or when they are set
 * @example
 * const d = new BetaBinomial(12, 2, 3);
 * d.n; // => 12
 * d.cdf(d.median) > 0.49; // => true
 * BetaBinomial.parameterNames; // => ["n", "alpha", "beta"]
 */
export const BetaBinomial: Constructor<
  [n: number, alpha: number, beta: number],
  "n" | "alpha" | "beta",
  "mgf" | "pmf" | "logpmf"
> = familyOf({
  name: "beta-binomial",
  className: "BetaBinomial",
  parameters: { n: "number of trials, a whole number", alpha: "first shape of the chance of success, above 0", beta: "second shape, above 0" },
  functions: { cdf, sf, logcdf, logsf, mgf, moments, pmf, logpmf, quantile, isf, random, support, isValid },
});
export type BetaBinomial = InstanceType<typeof BetaBinomial>;

export default BetaBinomial;
