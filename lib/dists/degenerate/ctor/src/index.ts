// Written by `npm run sync` from the family's other packages.
import { cdf, sf, logcdf, logsf } from "@ogive/dists-degenerate-cdf";
import { mgf } from "@ogive/dists-degenerate-mgf";
import { moments } from "@ogive/dists-degenerate-moments";
import { pdf, logpdf, pmf, logpmf } from "@ogive/dists-degenerate-pdf";
import { quantile, isf } from "@ogive/dists-degenerate-quantile";
import { random } from "@ogive/dists-degenerate-random";
import { support, isValid } from "@ogive/dists-degenerate-support";
import { type Constructor, familyOf } from "@ogive/random-family";

/**
 * The distribution of a degenerate variable, as an object.
 *
 * It has the family's functions as methods, and its parameters and moments as properties.
 * The class itself is the family as a value, with `familyName` and `parameterNames`.
 * With no arguments it is `Degenerate(0)`.
 *
 * @param mu - the one value
 * @returns the distribution; parameters out of range throw, here or when they are set
 * @example
 * const d = new Degenerate(3);
 * d.mu; // => 3
 * d.cdf(d.median) > 0.49; // => true
 * Degenerate.parameterNames; // => ["mu"]
 */
export const Degenerate: Constructor<
  [mu: number],
  "mu",
  "mgf" | "pdf" | "logpdf" | "pmf" | "logpmf"
> = familyOf({
  name: "degenerate",
  className: "Degenerate",
  parameters: { mu: "the one value" },
  defaults: [0],
  functions: { cdf, sf, logcdf, logsf, mgf, moments, pdf, logpdf, pmf, logpmf, quantile, isf, random, support, isValid },
});
export type Degenerate = InstanceType<typeof Degenerate>;

export default Degenerate;
