// Written by `npm run sync` from the family's other packages.
import { cdf, sf, logcdf, logsf } from "@ogive/dists-hypergeometric-cdf";
import { moments } from "@ogive/dists-hypergeometric-moments";
import { pmf, logpmf } from "@ogive/dists-hypergeometric-pmf";
import { quantile, isf } from "@ogive/dists-hypergeometric-quantile";
import { random } from "@ogive/dists-hypergeometric-random";
import { support, isValid } from "@ogive/dists-hypergeometric-support";
import { type Constructor, familyOf } from "@ogive/random-family";

/**
 * The distribution of a hypergeometric variable, as an object.
 *
 * It has the family's functions as methods, and its parameters and moments as properties.
 * The class itself is the family as a value, with `familyName` and `parameterNames`.
 *
 * @param N - size of the population
 * @param K - number of marked members, at most `N`
 * @param n - number drawn, at most `N`
 * @returns the distribution; parameters out of range throw, here or when they are set
 * @example
 * const d = new Hypergeometric(30, 12, 9);
 * d.N; // => 30
 * d.cdf(d.median) > 0.49; // => true
 * Hypergeometric.parameterNames; // => ["N", "K", "n"]
 */
export const Hypergeometric: Constructor<
  [N: number, K: number, n: number],
  "N" | "K" | "n",
  "pmf" | "logpmf"
> = familyOf({
  name: "hypergeometric",
  className: "Hypergeometric",
  parameters: { N: "size of the population", K: "number of marked members, at most N", n: "number drawn, at most N" },
  functions: { cdf, sf, logcdf, logsf, moments, pmf, logpmf, quantile, isf, random, support, isValid },
});
export type Hypergeometric = InstanceType<typeof Hypergeometric>;

export default Hypergeometric;
