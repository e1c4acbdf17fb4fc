// Written by `npm run sync` from the family's other packages.
import { cdf, sf, logcdf, logsf } from "@ogive/dists-pareto-type1-cdf";
import { moments } from "@ogive/dists-pareto-type1-moments";
import { pdf, logpdf } from "@ogive/dists-pareto-type1-pdf";
import { quantile, isf } from "@ogive/dists-pareto-type1-quantile";
import { random } from "@ogive/dists-pareto-type1-random";
import { support, isValid } from "@ogive/dists-pareto-type1-support";
import { type Constructor, familyOf } from "@ogive/random-family";

/**
 * The distribution of a Pareto variable, as an object.
 *
 * It has the family's functions as methods, and its parameters and moments as properties.
 * The class itself is the family as a value, with `familyName` and `parameterNames`.
 * With no arguments it is `Pareto1(1, 1)`.
 * The parameters also go by stdlib's names: alpha, beta.
 *
 * @param alpha - shape, above 0
 * @param minimum - least value, above 0
 * @returns the distribution; parameters out of range throw, here or when they are set
 * @example
 * const d = new Pareto1(3, 2);
 * d.alpha; // => 3
 * d.cdf(d.median) > 0.49; // => true
 * Pareto1.parameterNames; // => ["alpha", "minimum"]
 */
export const Pareto1: Constructor<
  [alpha: number, minimum: number],
  "alpha" | "minimum" | "beta",
  "pdf" | "logpdf"
> = familyOf({
  name: "pareto-type1",
  className: "Pareto1",
  parameters: { alpha: "shape, above 0", minimum: "least value, above 0" },
  aliases: ["alpha", "beta"],
  defaults: [1, 1],
  functions: { cdf, sf, logcdf, logsf, moments, pdf, logpdf, quantile, isf, random, support, isValid },
});
export type Pareto1 = InstanceType<typeof Pareto1>;

export default Pareto1;
