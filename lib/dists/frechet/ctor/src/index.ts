// Written by `npm run sync` from the family's other packages.
import { cdf, sf, logcdf, logsf } from "@ogive/dists-frechet-cdf";
import { moments } from "@ogive/dists-frechet-moments";
import { pdf, logpdf } from "@ogive/dists-frechet-pdf";
import { quantile, isf } from "@ogive/dists-frechet-quantile";
import { random } from "@ogive/dists-frechet-random";
import { support, isValid } from "@ogive/dists-frechet-support";
import { type Constructor, familyOf } from "@ogive/random-family";

/**
 * The distribution of a Fréchet variable, as an object.
 *
 * It has the family's functions as methods, and its parameters and moments as properties.
 * The class itself is the family as a value, with `familyName` and `parameterNames`.
 * With no arguments it is `Frechet(1, 1, 0)`.
 *
 * @param alpha - shape, above 0
 * @param s - scale, above 0
 * @param m - minimum
 * @returns the distribution; parameters out of range throw, here or when they are set
 * @example
 * const d = new Frechet(3, 2, 1);
 * d.alpha; // => 3
 * d.cdf(d.median) > 0.49; // => true
 * Frechet.parameterNames; // => ["alpha", "s", "m"]
 */
export const Frechet: Constructor<
  [alpha: number, s: number, m: number],
  "alpha" | "s" | "m",
  "pdf" | "logpdf"
> = familyOf({
  name: "frechet",
  className: "Frechet",
  parameters: { alpha: "shape, above 0", s: "scale, above 0", m: "minimum" },
  defaults: [1, 1, 0],
  functions: { cdf, sf, logcdf, logsf, moments, pdf, logpdf, quantile, isf, random, support, isValid },
});
export type Frechet = InstanceType<typeof Frechet>;

export default Frechet;
