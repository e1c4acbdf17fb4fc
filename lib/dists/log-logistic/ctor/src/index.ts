// Written by `npm run sync` from the family's other packages.
import { cdf, sf, logcdf, logsf } from "@ogive/dists-log-logistic-cdf";
import { moments } from "@ogive/dists-log-logistic-moments";
import { pdf, logpdf } from "@ogive/dists-log-logistic-pdf";
import { quantile, isf } from "@ogive/dists-log-logistic-quantile";
import { random } from "@ogive/dists-log-logistic-random";
import { support, isValid } from "@ogive/dists-log-logistic-support";
import { type Constructor, familyOf } from "@ogive/random-family";

/**
 * The distribution of a log-logistic variable, as an object.
 *
 * It has the family's functions as methods, and its parameters and moments as properties.
 * The class itself is the family as a value, with `familyName` and `parameterNames`.
 *
 * @param shape - shape, above 0
 * @param scale - scale, above 0, which is the median
 * @returns the distribution; parameters out of range throw, here or when they are set
 * @example
 * const d = new LogLogistic(6, 2);
 * d.shape; // => 6
 * d.cdf(d.median) > 0.49; // => true
 * LogLogistic.parameterNames; // => ["shape", "scale"]
 */
export const LogLogistic: Constructor<
  [shape: number, scale: number],
  "shape" | "scale",
  "pdf" | "logpdf"
> = familyOf({
  name: "log-logistic",
  className: "LogLogistic",
  parameters: { shape: "shape, above 0", scale: "scale, above 0, which is the median" },
  functions: { cdf, sf, logcdf, logsf, moments, pdf, logpdf, quantile, isf, random, support, isValid },
});
export type LogLogistic = InstanceType<typeof LogLogistic>;

export default LogLogistic;
