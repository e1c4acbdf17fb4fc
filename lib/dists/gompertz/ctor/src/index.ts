// Written by `npm run sync` from the family's other packages.
import { cdf, sf, logcdf, logsf } from "@ogive/dists-gompertz-cdf";
import { mgf } from "@ogive/dists-gompertz-mgf";
import { moments } from "@ogive/dists-gompertz-moments";
import { pdf, logpdf } from "@ogive/dists-gompertz-pdf";
import { quantile, isf } from "@ogive/dists-gompertz-quantile";
import { random } from "@ogive/dists-gompertz-random";
import { support, isValid } from "@ogive/dists-gompertz-support";
import { type Constructor, familyOf } from "@ogive/random-family";

/**
 * The distribution of a Gompertz variable, as an object.
 *
 * It has the family's functions as methods, and its parameters and moments as properties.
 * The class itself is the family as a value, with `familyName` and `parameterNames`.
 *
 * @param shape - shape, above 0
 * @param rate - rate at which the hazard grows, above 0
 * @returns the distribution; parameters out of range throw, here or when they are set
 * @example
 * const d = new Gompertz(0.2, 2);
 * d.shape; // => 0.2
 * d.cdf(d.median) > 0.49; // => true
 * Gompertz.parameterNames; // => ["shape", "rate"]
 */
export const Gompertz: Constructor<
  [shape: number, rate: number],
  "shape" | "rate",
  "mgf" | "pdf" | "logpdf"
> = familyOf({
  name: "gompertz",
  className: "Gompertz",
  parameters: { shape: "shape, above 0", rate: "rate at which the hazard grows, above 0" },
  functions: { cdf, sf, logcdf, logsf, mgf, moments, pdf, logpdf, quantile, isf, random, support, isValid },
});
export type Gompertz = InstanceType<typeof Gompertz>;

export default Gompertz;
