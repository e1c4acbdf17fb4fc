// The same steps as `inJavaScript` in src/evaluate.ts, for two values at a time.
import { INPUT, LEAST, MOST, NODES, OUTPUT, PLACES, ROWS, SCALE, START } from "../src/layout.js";

/** The entry `k` of the rows at the addresses `a` and `b`. */
function entry(a: usize, b: usize, k: i32): v128 {
  return v128.load64_lane(b + 8 * k, v128.load64_zero(a + 8 * k, ROWS), 1, ROWS);
}

function step(sum: v128, t: v128, a: usize, b: usize, k: i32): v128 {
  return f64x2.add(f64x2.mul(sum, f64x2.sub(t, f64x2.splat(NODES[k]))), entry(a, b, k));
}

function threeSteps(sum: v128, t: v128, a: usize, b: usize, k: i32): v128 {
  return step(step(step(sum, t, a, b, k), t, a, b, k - 1), t, a, b, k - 2);
}

export function run(count: i32, scale: f64, first: f64, last: f64): void {
  for (let i = 0; i < count; i += 2) {
    const x = v128.load(8 * i, INPUT);
    const cell = f64x2.sub(f64x2.floor(f64x2.mul(x, f64x2.splat(scale))), f64x2.splat(first));
    const inside = f64x2.pmin(f64x2.pmax(f64x2.splat(0), cell), f64x2.splat(last));
    // Adding 2⁵² leaves an integer in the low bits.
    const whole = f64x2.add(inside, f64x2.splat(4503599627370496));
    const a = 8 * load<i32>(4 * i32x4.extract_lane(whole, 0), PLACES);
    const b = 8 * load<i32>(4 * i32x4.extract_lane(whole, 2), PLACES);
    const t = f64x2.sub(f64x2.mul(x, entry(a, b, SCALE)), entry(a, b, START));
    const sum = threeSteps(
      threeSteps(threeSteps(entry(a, b, 9), t, a, b, 8), t, a, b, 5),
      t,
      a,
      b,
      2,
    );
    v128.store(8 * i, f64x2.pmin(f64x2.pmax(sum, entry(a, b, LEAST)), entry(a, b, MOST)), OUTPUT);
  }
}
