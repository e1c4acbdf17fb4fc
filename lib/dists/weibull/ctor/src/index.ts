// Written by `npm run sync` from the family's other packages.
import { cdf, sf, logcdf, logsf } from "@ogive/dists-weibull-cdf";
import { mgf } from "@ogive/dists-weibull-mgf";
import { moments } from "@ogive/dists-weibull-moments";
import { pdf, logpdf } from "@ogive/dists-weibull-pdf";
import { quantile, isf } from "@ogive/dists-weibull-quantile";
import { random } from "@ogive/dists-weibull-random";
import { support, isValid } from "@ogive/dists-weibull-support";
import { type Constructor, familyOf } from "@ogive/random-family";

/**
 * The distribution of a Weibull variable, as an object.
 *
 * It has the family's functions as methods, and its parameters and moments as properties.
 * The class itself is the family as a value, with `familyName` and `parameterNames`.
 * With no arguments it is `Weibull(1, 1)`.
 * The parameters also go by stdlib's names: k, lambda.
 *
 * @param k - shape, above 0
 * @param scale - scale, above 0
 * @returns the distribution; parameters out of range throw, here or when they are set
 * @example
 * const d = new Weibull(2, 3);
 * d.k; // => 2
 * d.cdf(d.median) > 0.49; // => true
 * Weibull.parameterNames; // => ["k", "scale"]
 */
export const Weibull: Constructor<
  [k: number, scale: number],
  "k" | "scale" | "lambda",
  "mgf" | "pdf" | "logpdf"
> = familyOf({
  name: "weibull",
  className: "Weibull",
  parameters: { k: "shape, above 0", scale: "scale, above 0" },
  aliases: ["k", "lambda"],
  defaults: [1, 1],
  functions: { cdf, sf, logcdf, logsf, mgf, moments, pdf, logpdf, quantile, isf, random, support, isValid },
});
export type Weibull = InstanceType<typeof Weibull>;

export default Weibull;
