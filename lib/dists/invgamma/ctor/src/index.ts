// Written by `npm run sync` from the family's other packages.
import { cdf, sf, logcdf, logsf } from "@ogive/dists-invgamma-cdf";
import { moments } from "@ogive/dists-invgamma-moments";
import { pdf, logpdf } from "@ogive/dists-invgamma-pdf";
import { quantile, isf } from "@ogive/dists-invgamma-quantile";
import { random } from "@ogive/dists-invgamma-random";
import { support, isValid } from "@ogive/dists-invgamma-support";
import { type Constructor, familyOf } from "@ogive/random-family";

/**
 * The distribution of an inverse gamma variable, as an object.
 *
 * It has the family's functions as methods, and its parameters and moments as properties.
 * The class itself is the family as a value, with `familyName` and `parameterNames`.
 * With no arguments it is `InvGamma(1, 1)`.
 * The parameters also go by stdlib's names: alpha, beta.
 *
 * @param shape - shape, above 0
 * @param scale - scale, above 0
 * @returns the distribution; parameters out of range throw, here or when they are set
 * @example
 * const d = new InvGamma(3, 2);
 * d.shape; // => 3
 * d.cdf(d.median) > 0.49; // => true
 * InvGamma.parameterNames; // => ["shape", "scale"]
 */
export const InvGamma: Constructor<
  [shape: number, scale: number],
  "shape" | "scale" | "alpha" | "beta",
  "pdf" | "logpdf"
> = familyOf({
  name: "invgamma",
  className: "InvGamma",
  parameters: { shape: "shape, above 0", scale: "scale, above 0" },
  aliases: ["alpha", "beta"],
  defaults: [1, 1],
  functions: { cdf, sf, logcdf, logsf, moments, pdf, logpdf, quantile, isf, random, support, isValid },
});
export type InvGamma = InstanceType<typeof InvGamma>;

export default InvGamma;
