// Written by `npm run sync` from the family's other packages.
import { cdf, sf, logcdf, logsf } from "@ogive/dists-log-uniform-cdf";
import { mgf } from "@ogive/dists-log-uniform-mgf";
import { moments } from "@ogive/dists-log-uniform-moments";
import { pdf, logpdf } from "@ogive/dists-log-uniform-pdf";
import { quantile, isf } from "@ogive/dists-log-uniform-quantile";
import { random } from "@ogive/dists-log-uniform-random";
import { support, isValid } from "@ogive/dists-log-uniform-support";
import { type Constructor, familyOf } from "@ogive/random-family";

/**
 * The distribution of a log-uniform variable, as an object.
 *
 * It has the family's functions as methods, and its parameters and moments as properties.
 * The class itself is the family as a value, with `familyName` and `parameterNames`.
 *
 * @param a - minimum, above 0
 * @param b - maximum, above `a`
 * @returns the distribution; parameters out of range throw, here or when they are set
 * @example
 * const d = new LogUniform(1, 20);
 * d.a; // => 1
 * d.cdf(d.median) > 0.49; // => true
 * LogUniform.parameterNames; // => ["a", "b"]
 */
export const LogUniform: Constructor<
  [a: number, b: number],
  "a" | "b",
  "mgf" | "pdf" | "logpdf"
> = familyOf({
  name: "log-uniform",
  className: "LogUniform",
  parameters: { a: "minimum, above 0", b: "maximum, above a" },
  functions: { cdf, sf, logcdf, logsf, mgf, moments, pdf, logpdf, quantile, isf, random, support, isValid },
});
export type LogUniform = InstanceType<typeof LogUniform>;

export default LogUniform;
