// Written by `npm run sync` from the family's other packages.
import { cdf, sf, logcdf, logsf } from "@ogive/dists-binomial-cdf";
import { mgf } from "@ogive/dists-binomial-mgf";
import { moments } from "@ogive/dists-binomial-moments";
import { pmf, logpmf } from "@ogive/dists-binomial-pmf";
import { quantile, isf } from "@ogive/dists-binomial-quantile";
import { random } from "@ogive/dists-binomial-random";
import { support, isValid } from "@ogive/dists-binomial-support";
import { type Constructor, familyOf } from "@ogive/random-family";

/**
 * The distribution of a binomial variable, as an object.
 *
 * It has the family's functions as methods, and its parameters and moments as properties.
 * The class itself is the family as a value, with `familyName` and `parameterNames`.
 * With no arguments it is `Binomial(1, 0.5)`.
 *
 * @param n - number of trials
 * @param p - probability of success, in [0, 1]
 * @returns the distribution; parameters out of range throw, here or when they are set
 * @example
 * const d = new Binomial(20, 0.2);
 * d.n; // => 20
 * d.cdf(d.median) > 0.49; // => true
 * Binomial.parameterNames; // => ["n", "p"]
 */
export const Binomial: Constructor<
  [n: number, p: number],
  "n" | "p",
  "mgf" | "pmf" | "logpmf"
> = familyOf({
  name: "binomial",
  className: "Binomial",
  parameters: { n: "number of trials", p: "probability of success, in [0, 1]" },
  defaults: [1, 0.5],
  functions: { cdf, sf, logcdf, logsf, mgf, moments, pmf, logpmf, quantile, isf, random, support, isValid },
});
export type Binomial = InstanceType<typeof Binomial>;

export default Binomial;
