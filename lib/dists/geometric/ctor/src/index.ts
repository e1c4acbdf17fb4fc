// Written by `npm run sync` from the family's other packages.
import { cdf, sf, logcdf, logsf } from "@ogive/dists-geometric-cdf";
import { mgf } from "@ogive/dists-geometric-mgf";
import { moments } from "@ogive/dists-geometric-moments";
import { pmf, logpmf } from "@ogive/dists-geometric-pmf";
import { quantile, isf } from "@ogive/dists-geometric-quantile";
import { random } from "@ogive/dists-geometric-random";
import { support, isValid } from "@ogive/dists-geometric-support";
import { type Constructor, familyOf } from "@ogive/random-family";

/**
 * The distribution of a geometric variable, as an object.
 *
 * It has the family's functions as methods, and its parameters and moments as properties.
 * The class itself is the family as a value, with `familyName` and `parameterNames`.
 * With no arguments it is `Geometric(0.5)`.
 *
 * @param p - probability of success, in (0, 1]
 * @returns the distribution; parameters out of range throw, here or when they are set
 * @example
 * const d = new Geometric(0.3);
 * d.p; // => 0.3
 * d.cdf(d.median) > 0.49; // => true
 * Geometric.parameterNames; // => ["p"]
 */
export const Geometric: Constructor<
  [p: number],
  "p",
  "mgf" | "pmf" | "logpmf"
> = familyOf({
  name: "geometric",
  className: "Geometric",
  parameters: { p: "probability of success, in (0, 1]" },
  defaults: [0.5],
  functions: { cdf, sf, logcdf, logsf, mgf, moments, pmf, logpmf, quantile, isf, random, support, isValid },
});
export type Geometric = InstanceType<typeof Geometric>;

export default Geometric;
