// Our own exp and log, within one unit in the last place. `Math`'s differ from engine to engine,
// and WebAssembly has none, while these plain formulas give the same bits everywhere.
import { rare } from "@ogive/core-domain";
import { polynomial } from "@ogive/core-polynomial";
import { exponentOf, powerOfTwo } from "./bits.js";
import { EXP, LN2_HIGH, LN2_LOW, LOG } from "./coefficients.js";
import { ROUNDER, TINY } from "./constants.js";

/** Whether a positive `x` is safe from underflow and overflow. */
export function isModerate(x: number): boolean {
  return x > TINY && x < 1 / TINY;
}

/** The k for which x = k ln 2 + r, with |r| ≤ ½ ln 2. */
function doublings(x: number): number {
  return x * Math.LOG2E + ROUNDER - ROUNDER;
}

/** eʳ − 1 for that r. The product with LN2_HIGH is exact. */
function growth(x: number, k: number, rest: number): number {
  const r = x - k * LN2_HIGH + (rest - k * LN2_LOW);
  return r + r * r * polynomial(r, EXP);
}

/**
 * e to the power `x + rest`, where the small `rest` holds digits that `x` has no room for.
 *
 * @example
 * exp(1); // => ~2.718281828459045
 */
export function exp(x: number, rest = -0): number {
  if (!(Math.abs(x) < 708)) return rare(Math.exp(x) * Math.exp(rest));
  const k = doublings(x);
  return (1 + growth(x, k, rest)) * powerOfTwo(k);
}

/**
 * eˣ − 1, within two units in the last place.
 *
 * @example
 * expm1(1e-20); // => 1e-20
 */
export function expm1(x: number): number {
  if (!(Math.abs(x) < 708)) return rare(Math.expm1(x));
  const k = doublings(x);
  const power = powerOfTwo(k);
  return growth(x, k, -0) * power + (power - 1);
}

/**
 * The natural logarithm.
 *
 * @example
 * log(10); // => ~2.302585092994046
 */
export function log(x: number): number {
  if (!isModerate(x)) return rare(Math.log(x));
  // x = 2ᵏ (1 + f) with √½ ≤ 1 + f < √2, and ln(1 + f) = 2 atanh s.
  const k = exponentOf(x);
  const f = x * powerOfTwo(0 - k) - 1;
  const s = f / (2 + f);
  const square = s * s;
  return k * LN2_HIGH + (f - (s * (f - square * polynomial(square, LOG)) - k * LN2_LOW));
}

/** ln(whole + x) for a `whole` of 0 or 1: the logarithm of the rounded sum, corrected for that. */
export function logOfSum(whole: number, x: number): number {
  const sum = whole + x;
  return isModerate(sum) ? log(sum) + (x - (sum - whole)) / sum : rare(Math.log(sum));
}

/**
 * ln(1 + x)
 *
 * @example
 * log1p(1e-20); // => 1e-20
 */
export function log1p(x: number): number {
  return logOfSum(1, x);
}

/**
 * e^(−scale x²), for a `scale` that is a power of two. Rounding x² first would cost x² units in
 * the last place, so x is split into 26 leading bits, whose square is exact, and the rest.
 *
 * @example
 * gaussian(30, 0.5); // => ~3.693883068487256e-196
 */
export function gaussian(x: number, scale: number): number {
  if (Math.abs(x) > 64) return rare(0);
  const high = x + 2 ** 32 - 2 ** 32;
  return exp(-scale * high * high, -scale * (x - high) * (x + high));
}
