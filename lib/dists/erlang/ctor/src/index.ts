// Written by `npm run sync` from the family's other packages.
import { cdf, sf, logcdf, logsf } from "@ogive/dists-erlang-cdf";
import { mgf } from "@ogive/dists-erlang-mgf";
import { moments } from "@ogive/dists-erlang-moments";
import { pdf, logpdf } from "@ogive/dists-erlang-pdf";
import { quantile, isf } from "@ogive/dists-erlang-quantile";
import { random } from "@ogive/dists-erlang-random";
import { support, isValid } from "@ogive/dists-erlang-support";
import { type Constructor, familyOf } from "@ogive/random-family";

/**
 * The distribution of an Erlang variable, as an object.
 *
 * It has the family's functions as methods, and its parameters and moments as properties.
 * The class itself is the family as a value, with `familyName` and `parameterNames`.
 * With no arguments it is `Erlang(1, 1)`.
 * The parameters also go by stdlib's names: k, lambda.
 *
 * @param k - number of stages, a whole number
 * @param rate - rate of each, above 0
 * @returns the distribution; parameters out of range throw, here or when they are set
 * @example
 * const d = new Erlang(3, 1.5);
 * d.k; // => 3
 * d.cdf(d.median) > 0.49; // => true
 * Erlang.parameterNames; // => ["k", "rate"]
 */
export const Erlang: Constructor<
  [k: number, rate: number],
  "k" | "rate" | "lambda",
  "mgf" | "pdf" | "logpdf"
> = familyOf({
  name: "erlang",
  className: "Erlang",
  parameters: { k: "number of stages, a whole number", rate: "rate of each, above 0" },
  aliases: ["k", "lambda"],
  defaults: [1, 1],
  functions: { cdf, sf, logcdf, logsf, mgf, moments, pdf, logpdf, quantile, isf, random, support, isValid },
});
export type Erlang = InstanceType<typeof Erlang>;

export default Erlang;
