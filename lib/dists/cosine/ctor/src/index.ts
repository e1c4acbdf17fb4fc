// Written by `npm run sync` from the family's other packages.
import { cdf, sf, logcdf, logsf } from "@ogive/dists-cosine-cdf";
import { mgf } from "@ogive/dists-cosine-mgf";
import { moments } from "@ogive/dists-cosine-moments";
import { pdf, logpdf } from "@ogive/dists-cosine-pdf";
import { quantile, isf } from "@ogive/dists-cosine-quantile";
import { random } from "@ogive/dists-cosine-random";
import { support, isValid } from "@ogive/dists-cosine-support";
import { type Constructor, familyOf } from "@ogive/random-family";

/**
 * The distribution of a raised cosine variable, as an object.
 *
 * It has the family's functions as methods, and its parameters and moments as properties.
 * The class itself is the family as a value, with `familyName` and `parameterNames`.
 * With no arguments it is `Cosine(0, 1)`.
 *
 * @param mu - centre
 * @param s - half-width, at least 0
 * @returns the distribution; parameters out of range throw, here or when they are set
 * @example
 * const d = new Cosine(1, 2);
 * d.mu; // => 1
 * d.cdf(d.median) > 0.49; // => true
 * Cosine.parameterNames; // => ["mu", "s"]
 */
export const Cosine: Constructor<
  [mu: number, s: number],
  "mu" | "s",
  "mgf" | "pdf" | "logpdf"
> = familyOf({
  name: "cosine",
  className: "Cosine",
  parameters: { mu: "centre", s: "half-width, at least 0" },
  defaults: [0, 1],
  functions: { cdf, sf, logcdf, logsf, mgf, moments, pdf, logpdf, quantile, isf, random, support, isValid },
});
export type Cosine = InstanceType<typeof Cosine>;

export default Cosine;
