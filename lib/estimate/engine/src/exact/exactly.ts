import { log } from "@ogive/core-elementary";
import { lift, type Operand } from "../graph/value.js";
import { asLognormal } from "./algebra.js";
import { type Count, countOf } from "./count.js";
import type { Distribution } from "./distribution.js";
import { formOf } from "./forms.js";
import { integratedFormOf } from "./integrated.js";

/** What is known of a value without sampling. A member is undefined where there is no formula. */
export interface Exact {
  mean?: number;
  stdev?: number;
  law?: Distribution;
  /** The cdf and quantile of a count that has too many possible values for a `law`. */
  count?: Pick<Count, "cdf" | "quantile">;
  /** The mean and deviation of the value's logarithm, if the value is lognormal. */
  lognormal?: [mu: number, sigma: number];
}

/**
 * What is known of a value without sampling.
 *
 * @example
 * const { to, beta } = model();
 * exactly(multiply(to(1, 10), to(1, 10))).law.quantile(0.5); // => ~10.00000000000
 * exactly(multiply(beta(1, 3), beta(1, 1))).mean; // => 0.125
 * exactly(multiply(beta(1, 3), beta(1, 1))).law; // => undefined
 * exactly(divide(1, beta(3, 1))).mean; // => ~1.5000000000
 */
export function exactly(operand: Operand): Exact {
  const value = lift(operand);
  const form = formOf(value);
  const { mean, stdev, distribution: law } = form;
  if (!law) {
    // An integral costs as much as thousands of draws, so it waits to be asked for.
    return {
      get mean() {
        return mean ?? integratedFormOf(value).mean;
      },
      get stdev() {
        return stdev ?? integratedFormOf(value).stdev;
      },
      law,
      count: countOf(value),
    };
  }
  const { factor = 0, exponent } = asLognormal(form) ?? {};
  if (!(exponent && factor > 0)) return { mean, stdev, law };
  const { mean: mu = NaN, stdev: sigma = NaN } = exponent;
  return { mean, stdev, law, lognormal: [log(factor) + mu, sigma] };
}
