// Written by `npm run sync` from the family's other packages.
import { cdf, sf, logcdf, logsf } from "@ogive/dists-lognormal-cdf";
import { moments } from "@ogive/dists-lognormal-moments";
import { pdf, logpdf } from "@ogive/dists-lognormal-pdf";
import { quantile, isf } from "@ogive/dists-lognormal-quantile";
import { random } from "@ogive/dists-lognormal-random";
import { support, isValid } from "@ogive/dists-lognormal-support";
import { type Constructor, familyOf } from "@ogive/random-family";

/**
 * The distribution of a lognormal variable, as an object.
 *
 * It has the family's functions as methods, and its parameters and moments as properties.
 * The class itself is the family as a value, with `familyName` and `parameterNames`.
 * With no arguments it is `LogNormal(0, 1)`.
 *
 * @param mu - mean of the logarithm
 * @param sigma - standard deviation of the logarithm, above 0
 * @returns the distribution; parameters out of range throw, here or when they are set
 * @example
 * const d = new LogNormal(1, 0.5);
 * d.mu; // => 1
 * d.cdf(d.median) > 0.49; // => true
 * LogNormal.parameterNames; // => ["mu", "sigma"]
 */
export const LogNormal: Constructor<
  [mu: number, sigma: number],
  "mu" | "sigma",
  "pdf" | "logpdf"
> = familyOf({
  name: "lognormal",
  className: "LogNormal",
  parameters: { mu: "mean of the logarithm", sigma: "standard deviation of the logarithm, above 0" },
  defaults: [0, 1],
  functions: { cdf, sf, logcdf, logsf, moments, pdf, logpdf, quantile, isf, random, support, isValid },
});
export type LogNormal = InstanceType<typeof LogNormal>;

export default LogNormal;
