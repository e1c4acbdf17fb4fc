// Our own exp and log, within one unit in the last place. `Math`'s differ from engine to engine,
// while these give the same bits as their twins in assembly/.
import { polynomial } from "@ogive/core-polynomial";
import { EXP, LN2_HIGH, LN2_LOW, LOG } from "./coefficients.js";
import { ROUNDER } from "./constants.js";

/** 2ᵏ at index k + 1023. A load is faster than building the bits. */
const POWERS = new Float64Array(2047);
for (let i = 0, power = Number.MIN_VALUE * 2 ** 51; i < 2047; i++, power *= 2) POWERS[i] = power;

const bits = new DataView(new ArrayBuffer(8));

/**
 * e to the power `x + rest`, where the small `rest` holds digits that `x` has no room for.
 *
 * @example
 * exp(1); // => ~2.718281828459045
 */
export function exp(x: number, rest = 0): number {
  if (!(Math.abs(x) < 708)) return Math.exp(x) * Math.exp(rest);
  // x = k ln 2 + r with |r| ≤ ½ ln 2. The product with LN2_HIGH is exact.
  const k = x * Math.LOG2E + ROUNDER - ROUNDER;
  const r = x - k * LN2_HIGH + (rest - k * LN2_LOW);
  return (1 + (r + r * r * polynomial(r, EXP))) * POWERS[(k + 1023) | 0];
}

/**
 * The natural logarithm.
 *
 * @example
 * log(10); // => ~2.302585092994046
 */
export function log(x: number): number {
  if (!(x > 1e-300 && x < 1e300)) return Math.log(x);
  // x = 2ᵏ (1 + f) with √½ ≤ 1 + f < √2, and ln(1 + f) = 2 atanh s.
  bits.setFloat64(0, x, true);
  const k = (bits.getInt32(4, true) - 0x3fe6a09e) >> 20;
  const f = x * POWERS[1023 - k] - 1;
  const s = f / (2 + f);
  const square = s * s;
  return k * LN2_HIGH + (f - (s * (f - square * polynomial(square, LOG)) - k * LN2_LOW));
}

/**
 * ln(1 + x): the logarithm of the rounded sum, corrected for that rounding.
 *
 * @example
 * log1p(1e-20); // => 1e-20
 */
export function log1p(x: number): number {
  const sum = 1 + x;
  return sum > 0 && sum < Infinity ? log(sum) + (x - (sum - 1)) / sum : Math.log(sum);
}

/**
 * e^(−scale x²), for a `scale` that is a power of two. Rounding x² first would cost x² units in
 * the last place, so x is split into 26 leading bits, whose square is exact, and the rest.
 *
 * @example
 * gaussian(30, 0.5); // => ~3.693883068487256e-196
 */
export function gaussian(x: number, scale: number): number {
  if (Math.abs(x) > 64) return 0;
  const high = x + 2 ** 32 - 2 ** 32;
  return exp(-scale * high * high, -scale * (x - high) * (x + high));
}
