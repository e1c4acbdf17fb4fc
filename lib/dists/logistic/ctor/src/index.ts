// Written by `npm run sync` from the family's other packages.
import { cdf, sf, logcdf, logsf } from "@ogive/dists-logistic-cdf";
import { mgf } from "@ogive/dists-logistic-mgf";
import { moments } from "@ogive/dists-logistic-moments";
import { pdf, logpdf } from "@ogive/dists-logistic-pdf";
import { quantile, isf } from "@ogive/dists-logistic-quantile";
import { random } from "@ogive/dists-logistic-random";
import { support, isValid } from "@ogive/dists-logistic-support";
import { type Constructor, familyOf } from "@ogive/random-family";

/**
 * The distribution of a logistic variable, as an object.
 *
 * It has the family's functions as methods, and its parameters and moments as properties.
 * The class itself is the family as a value, with `familyName` and `parameterNames`.
 * With no arguments it is `Logistic(0, 1)`.
 *
 * @param mu - mean
 * @param s - scale, at least 0
 * @returns the distribution; parameters out of range throw, here or when they are set
 * @example
 * const d = new Logistic(10, 2);
 * d.mu; // => 10
 * d.cdf(d.median) > 0.49; // => true
 * Logistic.parameterNames; // => ["mu", "s"]
 */
export const Logistic: Constructor<
  [mu: number, s: number],
  "mu" | "s",
  "mgf" | "pdf" | "logpdf"
> = familyOf({
  name: "logistic",
  className: "Logistic",
  parameters: { mu: "mean", s: "scale, at least 0" },
  defaults: [0, 1],
  functions: { cdf, sf, logcdf, logsf, mgf, moments, pdf, logpdf, quantile, isf, random, support, isValid },
});
export type Logistic = InstanceType<typeof Logistic>;

export default Logistic;
