// Written by `npm run sync` from the family's other packages.
import { cdf, sf, logcdf, logsf } from "@ogive/dists-normal-cdf";
import { mgf } from "@ogive/dists-normal-mgf";
import { moments } from "@ogive/dists-normal-moments";
import { pdf, logpdf } from "@ogive/dists-normal-pdf";
import { quantile, isf } from "@ogive/dists-normal-quantile";
import { random } from "@ogive/dists-normal-random";
import { support, isValid } from "@ogive/dists-normal-support";
import { type Constructor, familyOf } from "@ogive/random-family";

/**
 * The distribution of a normal variable, as an object.
 *
 * It has the family's functions as methods, and its parameters and moments as properties.
 * The class itself is the family as a value, with `familyName` and `parameterNames`.
 * With no arguments it is `Normal(0, 1)`.
 *
 * @param mu - mean
 * @param sigma - standard deviation, at least 0
 * @returns the distribution; parameters out of range throw, here or when they are set
 * @example
 * const d = new Normal(2, 3);
 * d.mu; // => 2
 * d.cdf(d.median) > 0.49; // => true
 * Normal.parameterNames; // => ["mu", "sigma"]
 */
export const Normal: Constructor<
  [mu: number, sigma: number],
  "mu" | "sigma",
  "mgf" | "pdf" | "logpdf"
> = familyOf({
  name: "normal",
  className: "Normal",
  parameters: { mu: "mean", sigma: "standard deviation, at least 0" },
  defaults: [0, 1],
  functions: { cdf, sf, logcdf, logsf, mgf, moments, pdf, logpdf, quantile, isf, random, support, isValid },
});
export type Normal = InstanceType<typeof Normal>;

export default Normal;
