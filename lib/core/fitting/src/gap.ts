// The gap in Jensen's inequality, ln mean(x) − mean(ln x): all that a gamma's shape depends on.
// Logarithms are slow, so they are taken of products.
import { CompensatedSum } from "@ogive/core-accumulate";
import { log, log1pmx, logRatio } from "@ogive/core-elementary";
import type { Data } from "./data.js";
import { belowTangent } from "./logs.js";

/** The gap to about 1e-16 in all, however small it is. */
function roughGap({ x, mean }: Data): number {
  const n = x.length;
  const sum = new CompensatedSum();
  const inverse = 1 / mean;
  for (let i = 0; i < n; i++) {
    let product = 1;
    for (; i < n; i++) {
      const next = product * (x[i] * inverse);
      if (!(next > 1e-100 && next < 1e100)) break;
      product = next;
    }
    sum.add(log(product) + (i < n ? logRatio(x[i], mean) : 0));
  }
  return -sum.over(n);
}

/** A product of this many factors, each within NEAR of 1, cancels only a few bits of its gap. */
const RUN = 32;
const NEAR = 1 / 8;

/**
 * The gap as the mean of r − ln(1 + r), where r = sign · (exact − center) / mean. A product of factors
 * 1 + r is kept as 1 + linear + higher, so that its small part has its own digits.
 */
function fineGap({ x, mean }: Data, { x: exact, mean: center }: Data, sign: number): number {
  const n = x.length;
  const inverse = sign / mean;
  const gaps = new CompensatedSum();
  const excesses = new CompensatedSum();
  for (let i = 0; i < n; ) {
    let linear = 0;
    let higher = 0;
    const end = Math.min(i + RUN, n);
    for (; i < end; i++) {
      const r = (exact[i] - center) * inverse;
      if (!(Math.abs(r) < NEAR)) break;
      higher = higher * (1 + r) + linear * r;
      linear += r;
    }
    gaps.add(-log1pmx(linear + higher) - higher);
    excesses.add(linear);
    if (i < end) {
      const far = (exact[i] - center) * inverse;
      gaps.add(belowTangent(x[i++], mean, far));
      excesses.add(far);
    }
  }
  // The r average 0 but for the rounding of the mean, which may be much of a small spread.
  return gaps.over(n) + log1pmx(excesses.over(n));
}

/** Above this, `roughGap` is right to 13 digits. */
const WIDE = 1e-3;

/** @param complement - the values 1 − x, if `data` were rounded from those */
export function jensenGap(data: Data, complement?: Data): number {
  const rough = data.most - data.least > 2 * NEAR * data.mean ? roughGap(data) : 0;
  return rough > WIDE ? rough : fineGap(data, complement ?? data, complement ? -1 : 1);
}
