import { gaussian, log, log1p } from "@ogive/core-elementary";
import { erfcx } from "@ogive/special-erfcx/formula";

/** P(Z > z) · e^(z²/2), for z ≥ 0. */
export function scaledTail(z: number): number {
  return 0.5 * erfcx(z * Math.SQRT1_2);
}

export function normcdf(z: number): number {
  const small = gaussian(z, 0.5) * scaledTail(Math.abs(z));
  // Without a branch, which random data would defeat half the time.
  const above = +(z > 0);
  return above + (1 - 2 * above) * small;
}

export function logNormcdf(z: number): number {
  return z < 0 ? log(scaledTail(-z)) - 0.5 * z * z : log1p(-normcdf(-z));
}
