/** What maximum-likelihood fits share: their call forms, their checks and their solvers. */
import { sampleOf, type SkipOptions } from "@ogive/core-reduction/sample";
import { variableOf } from "@ogive/core-data";
import { type Whole, whole } from "@ogive/core-reduction/whole";
import { BINARY, type Data, type DataDomain, dataOf, PROPORTIONS } from "./data.js";

export { BINARY, COUNTS, NON_NEGATIVE, POSITIVE, PROPORTIONS, REALS } from "./data.js";
export type { Data };

/**
 * Another name for `BINARY`.
 *
 * @deprecated
 */
export const BITS: DataDomain = BINARY;

/**
 * Another name for `PROPORTIONS`.
 *
 * @deprecated
 */
export const SHARES: DataDomain = PROPORTIONS;

/** Gives the parameters under which the data are likeliest, in the family's order. */
export type Fit<P extends number[]> = Whole<SkipOptions, P>;

/** The error for data that are in the support, and still have no fit. */
export function noMaximum(reason: string): RangeError {
  return new RangeError(`the likelihood has no maximum: ${reason}`);
}

/** Every form of a fit. `estimate` gets data in the `domain`, which vary if it has to find a spread. */
export function fitOf<P extends number[]>(
  domain: DataDomain,
  isValid: NoInfer<(...params: P) => boolean>,
  estimate: (data: Data) => NoInfer<P>,
): Fit<P> {
  return whole([], (x, options: SkipOptions) => {
    const given = variableOf("x", x);
    const data = dataOf(options.skipNaN ? sampleOf(given, options).values : given, domain, given);
    if (isValid.length > 1 && data.least === data.most) {
      throw noMaximum(`x needs two values that differ, but has only ${data.least}`);
    }
    const params = estimate(data);
    if (isValid(...params)) return params;
    throw new RangeError("the parameters that fit x are too large or too small for doubles");
  });
}
