// Written by `npm run sync` from the family's other packages.
import { cdf, sf, logcdf, logsf } from "@ogive/dists-exponential-cdf";
import { mgf } from "@ogive/dists-exponential-mgf";
import { moments } from "@ogive/dists-exponential-moments";
import { pdf, logpdf } from "@ogive/dists-exponential-pdf";
import { quantile, isf } from "@ogive/dists-exponential-quantile";
import { random } from "@ogive/dists-exponential-random";
import { support, isValid } from "@ogive/dists-exponential-support";
import { type Constructor, familyOf } from "@ogive/random-family";

/**
 * The distribution of an exponential variable, as an object.
 *
 * It has the family's functions as methods, and its parameters and moments as properties.
 * The class itself is the family as a value, with `familyName` and `parameterNames`.
 * With no arguments it is `Exponential(1)`.
 * The parameters also go by stdlib's names: lambda.
 *
 * @param rate - rate, above 0
 * @returns the distribution; parameters out of range throw, here or when they are set
 * @example
 * const d = new Exponential(2);
 * d.rate; // => 2
 * d.cdf(d.median) > 0.49; // => true
 * Exponential.parameterNames; // => ["rate"]
 */
export const Exponential: Constructor<
  [rate: number],
  "rate" | "lambda",
  "mgf" | "pdf" | "logpdf"
> = familyOf({
  name: "exponential",
  className: "Exponential",
  parameters: { rate: "rate, above 0" },
  aliases: ["lambda"],
  defaults: [1],
  functions: { cdf, sf, logcdf, logsf, mgf, moments, pdf, logpdf, quantile, isf, random, support, isValid },
});
export type Exponential = InstanceType<typeof Exponential>;

export default Exponential;
