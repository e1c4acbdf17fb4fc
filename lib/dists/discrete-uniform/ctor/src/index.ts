// Written by `npm run sync` from the family's other packages.
import { cdf, sf, logcdf, logsf } from "@ogive/dists-discrete-uniform-cdf";
import { mgf } from "@ogive/dists-discrete-uniform-mgf";
import { moments } from "@ogive/dists-discrete-uniform-moments";
import { pmf, logpmf } from "@ogive/dists-discrete-uniform-pmf";
import { quantile, isf } from "@ogive/dists-discrete-uniform-quantile";
import { random } from "@ogive/dists-discrete-uniform-random";
import { support, isValid } from "@ogive/dists-discrete-uniform-support";
import { type Constructor, familyOf } from "@ogive/random-family";

/**
 * The distribution of a discrete uniform variable, as an object.
 *
 * It has the family's functions as methods, and its parameters and moments as properties.
 * The class itself is the family as a value, with `familyName` and `parameterNames`.
 * With no arguments it is `DiscreteUniform(0, 1)`.
 *
 * @param a - minimum, an integer
 * @param b - maximum, an integer of at least `a`
 * @returns the distribution; parameters out of range throw, here or when they are set
 * @example
 * const d = new DiscreteUniform(1, 6);
 * d.a; // => 1
 * d.cdf(d.median) > 0.49; // => true
 * DiscreteUniform.parameterNames; // => ["a", "b"]
 */
export const DiscreteUniform: Constructor<
  [a: number, b: number],
  "a" | "b",
  "mgf" | "pmf" | "logpmf"
> = familyOf({
  name: "discrete-uniform",
  className: "DiscreteUniform",
  parameters: { a: "minimum, an integer", b: "maximum, an integer of at least a" },
  defaults: [0, 1],
  functions: { cdf, sf, logcdf, logsf, mgf, moments, pmf, logpmf, quantile, isf, random, support, isValid },
});
export type DiscreteUniform = InstanceType<typeof DiscreteUniform>;

export default DiscreteUniform;
