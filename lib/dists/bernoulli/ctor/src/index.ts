// Written by `npm run sync` from the family's other packages.
import { cdf, sf, logcdf, logsf } from "@ogive/dists-bernoulli-cdf";
import { mgf } from "@ogive/dists-bernoulli-mgf";
import { moments } from "@ogive/dists-bernoulli-moments";
import { pmf, logpmf } from "@ogive/dists-bernoulli-pmf";
import { quantile, isf } from "@ogive/dists-bernoulli-quantile";
import { random } from "@ogive/dists-bernoulli-random";
import { support, isValid } from "@ogive/dists-bernoulli-support";
import { type Constructor, familyOf } from "@ogive/random-family";

/**
 * The distribution of a Bernoulli variable, as an object.
 *
 * It has the family's functions as methods, and its parameters and moments as properties.
 * The class itself is the family as a value, with `familyName` and `parameterNames`.
 * With no arguments it is `Bernoulli(0.5)`.
 *
 * @param p - probability of a 1, in [0, 1]
 * @returns the distribution; parameters out of range throw, here or when they are set
 * @example
 * const d = new Bernoulli(0.3);
 * d.p; // => 0.3
 * d.cdf(d.median) > 0.49; // => true
 * Bernoulli.parameterNames; // => ["p"]
 */
export const Bernoulli: Constructor<
  [p: number],
  "p",
  "mgf" | "pmf" | "logpmf"
> = familyOf({
  name: "bernoulli",
  className: "Bernoulli",
  parameters: { p: "probability of a 1, in [0, 1]" },
  defaults: [0.5],
  functions: { cdf, sf, logcdf, logsf, mgf, moments, pmf, logpmf, quantile, isf, random, support, isValid },
});
export type Bernoulli = InstanceType<typeof Bernoulli>;

export default Bernoulli;
