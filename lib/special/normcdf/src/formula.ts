import { exp, gaussian, logOfSum, SQRT_2PI } from "@ogive/core-elementary";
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

/** P(z < Z < z + width) · e^(z²/2), for z ≥ 0. It keeps its digits however narrow or far out. */
export function scaledMass(z: number, width: number): number {
  const deviance = width * (z + width / 2);
  if (!(deviance < 0.5)) return scaledTail(z) - exp(-deviance) * scaledTail(z + width);
  // The two tails would cancel. Integrate the Taylor series of e^(−zt − t²/2) over [0, width].
  let previous = 0;
  let term = 1;
  let sum = 1;
  for (let n = 1; Math.abs(term) + Math.abs(previous) > 1e-17; n++) {
    const next = (-width * (z * term + width * previous)) / n;
    previous = term;
    term = next;
    sum += term / (n + 1);
  }
  return (width * sum) / SQRT_2PI;
}

/** P(a < Z < b) */
export function massBetween(a: number, b: number): number {
  if (!(a < b)) return a === b ? 0 : NaN;
  if (a < 0 && b > 0) return scaledMass(0, -a) + scaledMass(0, b);
  const near = a < 0 ? -b : a;
  return gaussian(near, 0.5) * scaledMass(near, b - a);
}
