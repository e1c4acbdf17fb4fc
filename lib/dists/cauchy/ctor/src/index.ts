// Written by `npm run sync` from the family's other packages.
import { cdf, sf, logcdf, logsf } from "@ogive/dists-cauchy-cdf";
import { moments } from "@ogive/dists-cauchy-moments";
import { pdf, logpdf } from "@ogive/dists-cauchy-pdf";
import { quantile, isf } from "@ogive/dists-cauchy-quantile";
import { random } from "@ogive/dists-cauchy-random";
import { support, isValid } from "@ogive/dists-cauchy-support";
import { type Constructor, familyOf } from "@ogive/random-family";

/**
 * The distribution of a Cauchy variable, as an object.
 *
 * It has the family's functions as methods, and its parameters and moments as properties.
 * The class itself is the family as a value, with `familyName` and `parameterNames`.
 * With no arguments it is `Cauchy(0, 1)`.
 *
 * @param x0 - location
 * @param gamma - scale, above 0
 * @returns the distribution; parameters out of range throw, here or when they are set
 * @example
 * const d = new Cauchy(1, 2);
 * d.x0; // => 1
 * d.cdf(d.median) > 0.49; // => true
 * Cauchy.parameterNames; // => ["x0", "gamma"]
 */
export const Cauchy: Constructor<
  [x0: number, gamma: number],
  "x0" | "gamma",
  "pdf" | "logpdf"
> = familyOf({
  name: "cauchy",
  className: "Cauchy",
  parameters: { x0: "location", gamma: "scale, above 0" },
  defaults: [0, 1],
  functions: { cdf, sf, logcdf, logsf, moments, pdf, logpdf, quantile, isf, random, support, isValid },
});
export type Cauchy = InstanceType<typeof Cauchy>;

export default Cauchy;
