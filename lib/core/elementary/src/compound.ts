import { clamp, rare } from "@ogive/core-domain";
import { polynomial } from "@ogive/core-polynomial";
import { LOG_WIDE } from "./coefficients.js";
import { exp, expm1, isModerate, log, log1p, logOfSum } from "./exp-log.js";

/** ln(x y), even where the product underflows or overflows. */
export function logProduct(x: number, y: number): number {
  return isModerate(x * y) ? log(x * y) : rare(log(x) + log(y));
}

/** ln(x / y), even where the ratio underflows, overflows or is near 1. */
export function logRatio(x: number, y: number): number {
  const ratio = x / y;
  if (!isModerate(ratio)) return rare(log(x) - log(y));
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
  return rare(exp(x + log(clamp(factor, Number.MIN_VALUE, Number.MAX_VALUE))));
}

/** ln(1 − eˣ) for x ≤ 0 (Mächler 2012). */
export function log1mexp(x: number): number {
  const isNearZero = x > -Math.LN2;
  return logOfSum(isNearZero ? 0 : 1, -(isNearZero ? expm1(x) : exp(x)));
}

/** ln(1 + eˣ) */
export function log1pexp(x: number): number {
  return Math.max(x, 0) + log1p(exp(-Math.abs(x)));
}

/** ln(eˣ + eʸ) */
export function logSumExp(x: number, y: number): number {
  return x === y ? x + Math.LN2 : Math.max(x, y) + log1p(exp(-Math.abs(x - y)));
}

/** ln(q + p eˣ), where p + q = 1. */
export function logMixture(p: number, q: number, x: number): number {
  if (p === 0 || q === 0) return rare(times(p, x));
  if (x > 700) return rare(log1pexp(x + logRatio(p, q)) + log(q));
  const change = p * expm1(x);
  return logOfSum(+(change > -0.5), change > -0.5 ? change : q + p * exp(x));
}

/** ln(1 + x) − x for −½ ≤ x ≤ 1, where the two terms would cancel. */
export function log1pmxNear(x: number): number {
  const s = x / (2 + x);
  const square = s * s;
  return s * (square * polynomial(square, LOG_WIDE) - x);
}

/** ln(1 + x) − x */
export function log1pmx(x: number): number {
  if (x >= -0.5 && x <= 1) return log1pmxNear(x);
  return x === Infinity ? rare(-x) : log1p(x) - x;
}

/** (eˣ − 1) / x, which is 1 at 0. */
export function exprel(x: number): number {
  return x === 0 ? 1 : expm1(x) / x;
}
