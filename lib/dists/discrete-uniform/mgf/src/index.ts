import { expm1, scaledExp, times } from "@ogive/core-elementary";
import { type Forms, formsOf } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-discrete-uniform-support/valid";

/**
 * The moment-generating function of a discrete uniform variable: (e^(t (b + 1)) − e^(ta)) / ((b − a
 * + 1) (eᵗ − 1)).
 *
 * @param t - argument
 * @param a - minimum, an integer
 * @param b - maximum, an integer of at least `a`
 * @returns the mean of e^(tX), or NaN where it diverges or a parameter is out of range
 * @example
 * mgf(0.5, 1, 6); // => ~8.084
 * mgf.factory(1, 6)(0.5); // => ~8.084
 */
export const mgf: Forms<[t: number, a: number, b: number]> = formsOf((t, a, b) => {
  if (!isValid(a, b)) return NaN;
  const count = b - a + 1;
  const decayRate = -Math.abs(t);
  return t === 0
    ? 1
    : scaledExp(times(t > 0 ? b : a, t), expm1(decayRate * count) / expm1(decayRate) / count);
});

export default mgf;
