// Written by `npm run sync` from the family's other packages.
import { cdf, sf, logcdf, logsf } from "@ogive/dists-betaprime-cdf";
import { moments } from "@ogive/dists-betaprime-moments";
import { pdf, logpdf } from "@ogive/dists-betaprime-pdf";
import { quantile, isf } from "@ogive/dists-betaprime-quantile";
import { random } from "@ogive/dists-betaprime-random";
import { support, isValid } from "@ogive/dists-betaprime-support";
import { type Constructor, familyOf } from "@ogive/random-family";

/**
 * The distribution of a beta prime variable, as an object.
 *
 * It has the family's functions as methods, and its parameters and moments as properties.
 * The class itself is the family as a value, with `familyName` and `parameterNames`.
 * With no arguments it is `BetaPrime(1, 1)`.
 *
 * @param alpha - first shape, above 0
 * @param beta - second shape, above 0
 * @returns the distribution; parameters out of range throw, here or when they are set
 * @example
 * const d = new BetaPrime(2, 3);
 * d.alpha; // => 2
 * d.cdf(d.median) > 0.49; // => true
 * BetaPrime.parameterNames; // => ["alpha", "beta"]
 */
export const BetaPrime: Constructor<
  [alpha: number, beta: number],
  "alpha" | "beta",
  "pdf" | "logpdf"
> = familyOf({
  name: "betaprime",
  className: "BetaPrime",
  parameters: { alpha: "first shape, above 0", beta: "second shape, above 0" },
  defaults: [1, 1],
  functions: { cdf, sf, logcdf, logsf, moments, pdf, logpdf, quantile, isf, random, support, isValid },
});
export type BetaPrime = InstanceType<typeof BetaPrime>;

export default BetaPrime;
