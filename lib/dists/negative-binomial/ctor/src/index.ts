// Written by `npm run sync` from the family's other packages.
import { cdf, sf, logcdf, logsf } from "@ogive/dists-negative-binomial-cdf";
import { mgf, mgfOfFailures } from "@ogive/dists-negative-binomial-mgf";
import { moments } from "@ogive/dists-negative-binomial-moments";
import { pmf, logpmf } from "@ogive/dists-negative-binomial-pmf";
import { quantile, isf } from "@ogive/dists-negative-binomial-quantile";
import { random } from "@ogive/dists-negative-binomial-random";
import { support, isValid } from "@ogive/dists-negative-binomial-support";
import { type Constructor, familyOf } from "@ogive/random-family";

/**
 * The distribution of a negative binomial variable, as an object.
 *
 * It has the family's functions as methods, and its parameters and moments as properties.
 * The class itself is the family as a value, with `familyName` and `parameterNames`.
 * With no arguments it is `NegativeBinomial(1, 0.5)`.
 *
 * @param r - number of successes, above 0
 * @param p - probability of success, in (0, 1]
 * @returns the distribution; parameters out of range throw, here or when they are set
 * @example
 * const d = new NegativeBinomial(4, 0.4);
 * d.r; // => 4
 * d.cdf(d.median) > 0.49; // => true
 * NegativeBinomial.parameterNames; // => ["r", "p"]
 */
export const NegativeBinomial: Constructor<
  [r: number, p: number],
  "r" | "p",
  "mgf" | "mgfOfFailures" | "pmf" | "logpmf"
> = familyOf({
  name: "negative-binomial",
  className: "NegativeBinomial",
  parameters: { r: "number of successes, above 0", p: "probability of success, in (0, 1]" },
  defaults: [1, 0.5],
  functions: { cdf, sf, logcdf, logsf, mgf, mgfOfFailures, moments, pmf, logpmf, quantile, isf, random, support, isValid },
});
export type NegativeBinomial = InstanceType<typeof NegativeBinomial>;

export default NegativeBinomial;
