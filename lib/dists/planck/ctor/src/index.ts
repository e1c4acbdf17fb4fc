// Written by `npm run sync` from the family's other packages.
import { cdf, sf, logcdf, logsf } from "@ogive/dists-planck-cdf";
import { mgf } from "@ogive/dists-planck-mgf";
import { moments } from "@ogive/dists-planck-moments";
import { pmf, logpmf } from "@ogive/dists-planck-pmf";
import { quantile, isf } from "@ogive/dists-planck-quantile";
import { random } from "@ogive/dists-planck-random";
import { support, isValid } from "@ogive/dists-planck-support";
import { type Constructor, familyOf } from "@ogive/random-family";

/**
 * The distribution of a Planck (discrete exponential) variable, as an object.
 *
 * It has the family's functions as methods, and its parameters and moments as properties.
 * The class itself is the family as a value, with `familyName` and `parameterNames`.
 * With no arguments it is `Planck(1)`.
 *
 * @param lambda - rate, above 0
 * @returns the distribution; parameters out of range throw, here or when they are set
 * @example
 * const d = new Planck(0.7);
 * d.lambda; // => 0.7
 * d.cdf(d.median) > 0.49; // => true
 * Planck.parameterNames; // => ["lambda"]
 */
export const Planck: Constructor<
  [lambda: number],
  "lambda",
  "mgf" | "pmf" | "logpmf"
> = familyOf({
  name: "planck",
  className: "Planck",
  parameters: { lambda: "rate, above 0" },
  defaults: [1],
  functions: { cdf, sf, logcdf, logsf, mgf, moments, pmf, logpmf, quantile, isf, random, support, isValid },
});
export type Planck = InstanceType<typeof Planck>;

export default Planck;
