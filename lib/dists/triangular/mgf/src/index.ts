import { exp, exprel, scaledExp, times } from "@ogive/core-elementary";
import { type Forms, formsOf } from "@ogive/core-factory";
import { isValid } from "@ogive/dists-triangular-support/valid";

/** The mgf of a right triangle from `mode` to `end`: e^(t mode) · 2 (eᵘ − 1 − u) / u². */
function side(t: number, mode: number, end: number): number {
  const u = times(end - mode, t);
  if (u > 1) return scaledExp(times(end, t), (2 * (exprel(-u) - exp(-u))) / u);
  if (u < -1) return scaledExp(times(mode, t), (2 * (exprel(u) - 1)) / u);
  let sum = 1;
  for (let n = 19; n > 2; n--) sum = 1 + (sum * u) / n;
  return scaledExp(times(mode, t), sum);
}

/**
 * The moment-generating function of a triangular variable. It is a mixture of two right triangles
 * that meet at the mode.
 *
 * @param t - argument
 * @param a - minimum
 * @param b - maximum, above `a`
 * @param c - mode, in [a, b]
 * @returns the mean of e^(tX), or NaN where it diverges or a parameter is out of range
 * @example
 * mgf(0.5, 2, 4, 2.5); // => ~4.22
 * mgf.factory(2, 4, 2.5)(0.5); // => ~4.22
 */
export const mgf: Forms<[t: number, a: number, b: number, c: number]> = formsOf((t, a, b, c) => {
  if (!isValid(a, b, c)) return NaN;
  return times((c - a) / (b - a), side(t, c, a)) + times((b - c) / (b - a), side(t, c, b));
});

export default mgf;
