// Written by `npm run sync` from the family's other packages.
import { cdf, sf, logcdf, logsf } from "@ogive/dists-kumaraswamy-cdf";
import { moments } from "@ogive/dists-kumaraswamy-moments";
import { pdf, logpdf } from "@ogive/dists-kumaraswamy-pdf";
import { quantile, isf } from "@ogive/dists-kumaraswamy-quantile";
import { random } from "@ogive/dists-kumaraswamy-random";
import { support, isValid } from "@ogive/dists-kumaraswamy-support";
import { type Constructor, familyOf } from "@ogive/random-family";

/**
 * The distribution of a Kumaraswamy variable, as an object.
 *
 * It has the family's functions as methods, and its parameters and moments as properties.
 * The class itself is the family as a value, with `familyName` and `parameterNames`.
 * With no arguments it is `Kumaraswamy(1, 1)`.
 *
 * @param a - first shape, above 0
 * @param b - second shape, above 0
 * @returns the distribution; parameters out of range throw, here or when they are set
 * @example
 * const d = new Kumaraswamy(2, 3);
 * d.a; // => 2
 * d.cdf(d.median) > 0.49; // => true
 * Kumaraswamy.parameterNames; // => ["a", "b"]
 */
export const Kumaraswamy: Constructor<
  [a: number, b: number],
  "a" | "b",
  "pdf" | "logpdf"
> = familyOf({
  name: "kumaraswamy",
  className: "Kumaraswamy",
  parameters: { a: "first shape, above 0", b: "second shape, above 0" },
  defaults: [1, 1],
  functions: { cdf, sf, logcdf, logsf, moments, pdf, logpdf, quantile, isf, random, support, isValid },
});
export type Kumaraswamy = InstanceType<typeof Kumaraswamy>;

export default Kumaraswamy;
