// Written by `npm run sync` from the family's other packages.
import { cdf, sf, logcdf, logsf } from "@ogive/dists-levy-cdf";
import { moments } from "@ogive/dists-levy-moments";
import { pdf, logpdf } from "@ogive/dists-levy-pdf";
import { quantile, isf } from "@ogive/dists-levy-quantile";
import { random } from "@ogive/dists-levy-random";
import { support, isValid } from "@ogive/dists-levy-support";
import { type Constructor, familyOf } from "@ogive/random-family";

/**
 * The distribution of a Lévy variable, as an object.
 *
 * It has the family's functions as methods, and its parameters and moments as properties.
 * The class itself is the family as a value, with `familyName` and `parameterNames`.
 * With no arguments it is `Levy(0, 1)`.
 *
 * @param mu - location
 * @param c - scale, above 0
 * @returns the distribution; parameters out of range throw, here or when they are set
 * @example
 * const d = new Levy(10, 2);
 * d.mu; // => 10
 * d.cdf(d.median) > 0.49; // => true
 * Levy.parameterNames; // => ["mu", "c"]
 */
export const Levy: Constructor<
  [mu: number, c: number],
  "mu" | "c",
  "pdf" | "logpdf"
> = familyOf({
  name: "levy",
  className: "Levy",
  parameters: { mu: "location", c: "scale, above 0" },
  defaults: [0, 1],
  functions: { cdf, sf, logcdf, logsf, moments, pdf, logpdf, quantile, isf, random, support, isValid },
});
export type Levy = InstanceType<typeof Levy>;

export default Levy;
