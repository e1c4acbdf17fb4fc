// The same steps as `inJavaScript` in src/totals.ts, with the four lanes in two vectors.
import { DRIFTS, ERRORS, INPUT, LANES, TOTALS } from "../src/layout.js";

/** What rounding took from `total`, which is `before + term`. */
function lost(before: v128, term: v128, total: v128): v128 {
  const part = f64x2.sub(total, before);
  return f64x2.add(f64x2.sub(before, f64x2.sub(total, part)), f64x2.sub(term, part));
}

function addBlock(count: i32, isSquared: bool, center: v128): void {
  const zero = f64x2.splat(0);
  let totalA = zero;
  let totalB = zero;
  let errorA = zero;
  let errorB = zero;
  let driftA = zero;
  let driftB = zero;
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
    errorA = f64x2.add(errorA, lost(totalA, a, nextA));
    errorB = f64x2.add(errorB, lost(totalB, b, nextB));
    totalA = nextA;
    totalB = nextB;
  }
  v128.store(TOTALS, totalA);
  v128.store(TOTALS + 16, totalB);
  v128.store(ERRORS, errorA);
  v128.store(ERRORS + 16, errorB);
  v128.store(DRIFTS, driftA);
  v128.store(DRIFTS + 16, driftB);
}

export function addValues(count: i32): void {
  addBlock(count, false, f64x2.splat(0));
}

export function addSquares(count: i32, center: f64): void {
  addBlock(count, true, f64x2.splat(center));
}
