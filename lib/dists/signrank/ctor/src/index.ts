// Written by `npm run sync` from the family's other packages.
import { cdf, sf, logcdf, logsf } from "@ogive/dists-signrank-cdf";
import { moments } from "@ogive/dists-signrank-moments";
import { pmf, logpmf } from "@ogive/dists-signrank-pmf";
import { quantile, isf } from "@ogive/dists-signrank-quantile";
import { random } from "@ogive/dists-signrank-random";
import { support, isValid } from "@ogive/dists-signrank-support";
import { type Constructor, familyOf } from "@ogive/random-family";

/**
 * The distribution of a Wilcoxon signed-rank variable, as an object.
 *
 * It has the family's functions as methods, and its parameters and moments as properties.
 * The class itself is the family as a value, with `familyName` and `parameterNames`.
 *
 * @param n - number of observations, a whole number up to 1e100
 * @returns the distribution; parameters out of range throw, here or when they are set
 * @example
 * const d = new Signrank(10);
 * d.n; // => 10
 * d.cdf(d.median) > 0.49; // => true
 * Signrank.parameterNames; // => ["n"]
 */
export const Signrank: Constructor<
  [n: number],
  "n",
  "pmf" | "logpmf"
> = familyOf({
  name: "signrank",
  className: "Signrank",
  parameters: { n: "number of observations, a whole number up to 1e100" },
  functions: { cdf, sf, logcdf, logsf, moments, pmf, logpmf, quantile, isf, random, support, isValid },
});
export type Signrank = InstanceType<typeof Signrank>;

export default Signrank;
