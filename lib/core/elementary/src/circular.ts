// Angles are in half turns, so that reducing one is exact. Each fit has its values at the ends of
// its range built in, and is within two units in the last place between them.
import { polynomial, rational } from "@ogive/core-polynomial";
import { ARCTANGENT_P, ARCTANGENT_Q, SINE } from "./coefficients.js";

/** sin(π x) for |x| ≤ ½. */
export function sinpiNear(x: number): number {
  const twice = 2 * x;
  return twice + twice * ((1 - twice) * (1 + twice) * polynomial(x * x, SINE));
}

/** sin(π x), exactly 0 at the integers. */
export function sinpi(x: number): number {
  const whole = Math.round(x);
  const sine = sinpiNear(x - whole);
  return Number.isInteger(whole / 2) ? sine : -sine;
}

/** atan(y / x) / π, where neither is negative. */
export function atan2pi(y: number, x: number): number {
  const t = (y < x ? y : x) / (y < x ? x : y);
  const angle = (t + t * ((1 - t) * (1 + t) * rational(t * t, ARCTANGENT_P, ARCTANGENT_Q))) / 4;
  return y < x ? angle : 0.5 - angle;
}
