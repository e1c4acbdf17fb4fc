// The twins of src/exp-log.ts, which explains each step.
import { polynomial } from "@ogive/core-polynomial";
import { add, below, both, div, mul, only, sub } from "@ogive/core-simd/lanes";
import { EXP, LN2_HIGH, LN2_LOW, LOG } from "../src/coefficients.js";
import { ROUNDER } from "../src/constants.js";

export function exp(x: v128, rest: v128): v128 {
  const shifted = add(mul(x, both(Math.LOG2E)), both(ROUNDER));
  const k = sub(shifted, both(ROUNDER));
  const r = add(sub(x, mul(k, both(LN2_HIGH))), sub(rest, mul(k, both(LN2_LOW))));
  const near1 = add(both(1), add(r, mul(mul(r, r), polynomial(r, EXP, 10))));
  return only(below(f64x2.abs(x), 708), i64x2.add(near1, i64x2.shl(shifted, 52)));
}

export function log(x: v128): v128 {
  // The offset of 1024 keeps the exponent positive: there is no fast signed shift of 64 bits.
  const biased = i64x2.shr_u(
    i64x2.add(x, i64x2.splat(0x4000000000000000 - 0x3fe6a09e00000000)),
    52,
  );
  const k = sub(v128.or(biased, both(ROUNDER)), both(ROUNDER + 1024));
  const f = sub(i64x2.sub(x, i64x2.shl(i64x2.sub(biased, i64x2.splat(1024)), 52)), both(1));
  const s = div(f, add(both(2), f));
  const square = mul(s, s);
  const lost = mul(s, sub(f, mul(square, polynomial(square, LOG, 8))));
  const y = add(mul(k, both(LN2_HIGH)), sub(f, sub(lost, mul(k, both(LN2_LOW)))));
  return only(v128.and(f64x2.gt(x, both(1e-300)), below(x, 1e300)), y);
}

export function log1p(x: v128): v128 {
  const sum = add(both(1), x);
  return add(log(sum), div(sub(x, sub(sum, both(1))), sum));
}

export function gaussian(x: v128, scale: f64): v128 {
  const high = sub(add(x, both(4294967296)), both(4294967296));
  const rest = mul(mul(both(-scale), sub(x, high)), add(x, high));
  return exp(mul(mul(both(-scale), high), high), rest);
}
