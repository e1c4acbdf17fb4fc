// Written by `npm run sync` from the family's other packages.
import { cdf, sf, logcdf, logsf } from "@ogive/dists-gamma-cdf";
import { mgf } from "@ogive/dists-gamma-mgf";
import { moments } from "@ogive/dists-gamma-moments";
import { pdf, logpdf } from "@ogive/dists-gamma-pdf";
import { quantile, isf } from "@ogive/dists-gamma-quantile";
import { random } from "@ogive/dists-gamma-random";
import { support, isValid } from "@ogive/dists-gamma-support";
import { type Constructor, familyOf } from "@ogive/random-family";

/**
 * The distribution of a gamma variable, as an object.
 *
 * It has the family's functions as methods, and its parameters and moments as properties.
 * The class itself is the family as a value, with `familyName` and `parameterNames`.
 * With no arguments it is `Gamma(1, 1)`.
 * The parameters also go by stdlib's names: alpha, beta.
 *
 * @param shape - shape, at least 0
 * @param rate - rate, above 0
 * @returns the distribution; parameters out of range throw, here or when they are set
 * @example
 * const d = new Gamma(3, 1.5);
 * d.shape; // => 3
 * d.cdf(d.median) > 0.49; // => true
 * Gamma.parameterNames; // => ["shape", "rate"]
 */
export const Gamma: Constructor<
  [shape: number, rate: number],
  "shape" | "rate" | "alpha" | "beta",
  "mgf" | "pdf" | "logpdf"
> = familyOf({
  name: "gamma",
  className: "Gamma",
  parameters: { shape: "shape, at least 0", rate: "rate, above 0" },
  aliases: ["alpha", "beta"],
  defaults: [1, 1],
  functions: { cdf, sf, logcdf, logsf, mgf, moments, pdf, logpdf, quantile, isf, random, support, isValid },
});
export type Gamma = InstanceType<typeof Gamma>;

export default Gamma;
