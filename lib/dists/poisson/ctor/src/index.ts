// Written by `npm run sync` from the family's other packages.
import { cdf, sf, logcdf, logsf } from "@ogive/dists-poisson-cdf";
import { mgf } from "@ogive/dists-poisson-mgf";
import { moments } from "@ogive/dists-poisson-moments";
import { pmf, logpmf } from "@ogive/dists-poisson-pmf";
import { quantile, isf } from "@ogive/dists-poisson-quantile";
import { random } from "@ogive/dists-poisson-random";
import { support, isValid } from "@ogive/dists-poisson-support";
import { type Constructor, familyOf } from "@ogive/random-family";

/**
 * The distribution of a Poisson variable, as an object.
 *
 * It has the family's functions as methods, and its parameters and moments as properties.
 * The class itself is the family as a value, with `familyName` and `parameterNames`.
 * With no arguments it is `Poisson(1)`.
 *
 * @param lambda - mean, at least 0
 * @returns the distribution; parameters out of range throw, here or when they are set
 * @example
 * const d = new Poisson(4.2);
 * d.lambda; // => 4.2
 * d.cdf(d.median) > 0.49; // => true
 * Poisson.parameterNames; // => ["lambda"]
 */
export const Poisson: Constructor<
  [lambda: number],
  "lambda",
  "mgf" | "pmf" | "logpmf"
> = familyOf({
  name: "poisson",
  className: "Poisson",
  parameters: { lambda: "mean, at least 0" },
  defaults: [1],
  functions: { cdf, sf, logcdf, logsf, mgf, moments, pmf, logpmf, quantile, isf, random, support, isValid },
});
export type Poisson = InstanceType<typeof Poisson>;

export default Poisson;
