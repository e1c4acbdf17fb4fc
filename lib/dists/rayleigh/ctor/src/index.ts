// Written by `npm run sync` from the family's other packages.
import { cdf, sf, logcdf, logsf } from "@ogive/dists-rayleigh-cdf";
import { mgf } from "@ogive/dists-rayleigh-mgf";
import { moments } from "@ogive/dists-rayleigh-moments";
import { pdf, logpdf } from "@ogive/dists-rayleigh-pdf";
import { quantile, isf } from "@ogive/dists-rayleigh-quantile";
import { random } from "@ogive/dists-rayleigh-random";
import { support, isValid } from "@ogive/dists-rayleigh-support";
import { type Constructor, familyOf } from "@ogive/random-family";

/**
 * The distribution of a Rayleigh variable, as an object.
 *
 * It has the family's functions as methods, and its parameters and moments as properties.
 * The class itself is the family as a value, with `familyName` and `parameterNames`.
 * With no arguments it is `Rayleigh(1)`.
 *
 * @param sigma - scale, at least 0
 * @returns the distribution; parameters out of range throw, here or when they are set
 * @example
 * const d = new Rayleigh(2);
 * d.sigma; // => 2
 * d.cdf(d.median) > 0.49; // => true
 * Rayleigh.parameterNames; // => ["sigma"]
 */
export const Rayleigh: Constructor<
  [sigma: number],
  "sigma",
  "mgf" | "pdf" | "logpdf"
> = familyOf({
  name: "rayleigh",
  className: "Rayleigh",
  parameters: { sigma: "scale, at least 0" },
  defaults: [1],
  functions: { cdf, sf, logcdf, logsf, mgf, moments, pdf, logpdf, quantile, isf, random, support, isValid },
});
export type Rayleigh = InstanceType<typeof Rayleigh>;

export default Rayleigh;
