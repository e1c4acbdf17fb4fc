import { gaussian, logOfSum } from "@ogive/core-elementary";
import { polynomial } from "@ogive/core-polynomial";
import { erfcxRight } from "@ogive/special-erfcx/formula";
import { CENTRE, CENTRE_END } from "./coefficients.js";

/** P(Z > z) · e^(z²/2), for z ≥ 0. */
export function scaledTail(z: number): number {
  return 0.5 * erfcxRight(z * Math.SQRT1_2);
}

export function normcdf(z: number): number {
  const size = Math.abs(z);
  // The first sum is exact where it cancels most.
  if (size < CENTRE_END) return 0.5 + 0.25 * z + z * polynomial(z * z, CENTRE);
  const small = gaussian(size, 0.5) * scaledTail(size);
  // Without a branch, which random data would defeat half the time.
  const above = +(z > 0);
  return above + (1 - 2 * above) * small;
}

export function logNormcdf(z: number): number {
  const size = Math.abs(z);
  const scaled = scaledTail(size);
  const logarithm = logOfSum(z < 0 ? 0 : 1, z < 0 ? scaled : -(gaussian(size, 0.5) * scaled));
  return z < 0 ? logarithm - 0.5 * z * z : logarithm;
}
