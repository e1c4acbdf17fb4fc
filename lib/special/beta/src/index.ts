import { exp } from "@ogive/core-elementary";
import { type Forms, formsOf } from "@ogive/core-factory";
import { betaln } from "@ogive/special-betaln/formula";
import { gamma } from "@ogive/special-gamma/formula";

/**
 * The beta function, Γ(a) Γ(b) / Γ(a + b).
 *
 * @param a - a number, at least 0
 * @param b - a number, at least 0
 * @returns the value, or NaN where an argument is negative
 * @example
 * beta(2, 3); // => ~0.0833333
 * beta.factory(0.5)(0.5); // => ~3.1415927
 */
export const beta: Forms<[a: number, b: number]> = formsOf((a, b) => {
  const least = Math.min(a, b);
  const most = Math.max(a, b);
  // The exponential would magnify the rounding of a large logarithm.
  if (least > 1e-300 && a + b < 30) return (gamma(most) / gamma(a + b)) * gamma(least);
  return exp(betaln(a, b));
});

export default beta;
