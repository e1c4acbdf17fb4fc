// The block sums of src/lanes.ts, with the four lanes in two vectors.
import { DRIFTS, ERRORS, EXTREMES, INPUT, LANES, TOTALS } from "../src/layout.js";

function addBlock(count: i32, start: f64, isSquared: bool, center: v128): void {
  const zero = f64x2.splat(0);
  let totalA = f64x2.splat(start);
  let totalB = totalA;
  let errorA = zero;
  let errorB = zero;
  let driftA = zero;
  let driftB = zero;
  let low = f64x2.splat(Infinity);
  let high = f64x2.splat(-Infinity);
  for (let at = 0; at < 8 * count; at += 8 * LANES) {
    let a = v128.load(at, INPUT);
    let b = v128.load(at, INPUT + 16);
    if (isSquared) {
      a = f64x2.sub(a, center);
      b = f64x2.sub(b, center);
      driftA = f64x2.add(driftA, a);
      driftB = f64x2.add(driftB, b);
      a = f64x2.mul(a, a);
      b = f64x2.mul(b, b);
    }
    const nextA = f64x2.add(totalA, a);
    const nextB = f64x2.add(totalB, b);
    errorA = f64x2.add(errorA, f64x2.sub(a, f64x2.sub(nextA, totalA)));
    errorB = f64x2.add(errorB, f64x2.sub(b, f64x2.sub(nextB, totalB)));
    totalA = nextA;
    totalB = nextB;
    if (!isSquared) low = f64x2.pmin(low, f64x2.pmin(a, b));
    high = f64x2.pmax(high, f64x2.pmax(a, b));
  }
  v128.store(TOTALS, totalA);
  v128.store(TOTALS + 16, totalB);
  v128.store(ERRORS, errorA);
  v128.store(ERRORS + 16, errorB);
  v128.store(DRIFTS, driftA);
  v128.store(DRIFTS + 16, driftB);
  store<f64>(EXTREMES, isSquared ? 0 : min(f64x2.extract_lane(low, 0), f64x2.extract_lane(low, 1)));
  store<f64>(EXTREMES + 8, max(f64x2.extract_lane(high, 0), f64x2.extract_lane(high, 1)));
}

export function addValues(count: i32, start: f64): void {
  addBlock(count, start, false, f64x2.splat(0));
}

export function addSquares(count: i32, start: f64, center: f64): void {
  addBlock(count, start, true, f64x2.splat(center));
}
