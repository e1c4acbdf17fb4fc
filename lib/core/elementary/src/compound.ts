import { polynomial } from "@ogive/core-polynomial";
import { LOG_WIDE } from "./coefficients.js";
import { exp, log, log1p } from "./exp-log.js";

/** √(2π) */
export const SQRT_2PI: number = 2.5066282746310007;

/** ln √(2π) */
export const LN_SQRT_2PI: number = 0.9189385332046728;

/** Euler's constant γ */
export const EULER: number = 0.5772156649015329;

/** Below this, a result is near enough to underflow that it must come from logarithms. */
export const TINY: number = 1e-300;

/** Whether a positive `x` is safe from underflow and overflow. */
export function isModerate(x: number): boolean {
  return x > TINY && x < 1 / TINY;
}

/** ln(x y), even where the product underflows or overflows. */
export function logProduct(x: number, y: number): number {
  return isModerate(x * y) ? log(x * y) : log(x) + log(y);
}

/** ln(x / y), even where the ratio underflows, overflows or is near 1. */
export function logRatio(x: number, y: number): number {
  const ratio = x / y;
  if (!isModerate(ratio)) return log(x) - log(y);
  // From one half up, x − y is exact or nearly so, and tells what rounding the ratio has lost.
  return log(ratio) + (+(ratio > 0.5) * ((x - y) / y - (ratio - 1))) / ratio;
}

/** x y, where 0 times an infinity is 0, as when `y` is the logarithm of something raised to `x`. */
export function times(x: number, y: number): number {
  return x === 0 && !Number.isNaN(y) ? 0 : x * y;
}

/** factor · eˣ, even where eˣ alone underflows or overflows. */
export function scaledExp(x: number, factor: number): number {
  if (Math.abs(x) < 708) return factor * exp(x);
  // A factor that is itself out of range yields to the exponential, rather than giving NaN.
  return exp(x + log(Math.min(Math.max(factor, Number.MIN_VALUE), Number.MAX_VALUE)));
}

/** ln(1 − eˣ) for x ≤ 0 (Mächler 2012). */
export function log1mexp(x: number): number {
  return x > -Math.LN2 ? log(-Math.expm1(x)) : log1p(-exp(x));
}

/** ln(1 + eˣ) */
export function log1pexp(x: number): number {
  return Math.max(x, 0) + log1p(exp(-Math.abs(x)));
}

/** ln(q + p eˣ), where p + q = 1. */
export function logMixture(p: number, q: number, x: number): number {
  if (p === 0 || q === 0) return times(p, x);
  if (x > 700) return log1pexp(x + logRatio(p, q)) + log(q);
  const change = p * Math.expm1(x);
  return change > -0.5 ? log1p(change) : log(q + p * exp(x));
}

/** ln(1 + x) − x */
export function log1pmx(x: number): number {
  if (!(x >= -0.5 && x <= 1)) return x === Infinity ? -x : log1p(x) - x;
  const s = x / (2 + x);
  const square = s * s;
  return s * (square * polynomial(square, LOG_WIDE) - x);
}

/** (eˣ − 1) / x, which is 1 at 0. */
export function exprel(x: number): number {
  return x === 0 ? 1 : Math.expm1(x) / x;
}

/** sin(π x), exactly 0 at the integers. */
export function sinpi(x: number): number {
  const whole = Math.round(x);
  const sine = Math.sin(Math.PI * (x - whole));
  return whole % 2 === 0 ? sine : -sine;
}
