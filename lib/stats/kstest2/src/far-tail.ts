import { LogSum } from "@ogive/core-hypothesis/sum";
import { binomialPeak, binomialTerm } from "@ogive/core-saddle-point/binomial";

/** A share of the paths to a point that is too small to show beside the rest. */
const NEGLIGIBLE = 1e-17;

/**
 * The logarithm of the chance that the lead of m values over n reaches `widest` at one of the `stops`,
 * however small that is. It follows the share of the paths to each point that have crossed already
 * (Viehmann 2021), which differs from 0 and 1 only near the boundary.
 */
export function logFarTail(m: number, n: number, stops: Uint8Array, widest: number): number {
  const total = m + n;
  function logChanceAt(i: number, step: number): number {
    const logBinomial = (k: number, size: number): number =>
      binomialTerm(k, size - k, step / total, 1 - step / total, binomialPeak(k, size - k), true);
    return logBinomial(i, m) + logBinomial(step - i, n) - logBinomial(step, total);
  }
  // The share is 0 below `low`. It is 1 from `high` on, whatever the array holds there.
  const crossed = new Float64Array(m + 1);
  let [low, high] = [1, 1];
  const sum = new LogSum();
  for (let step = 1; step < total; step++) {
    if (high <= m) crossed[high++] = 1;
    for (let i = high - 1; i >= low; i--) {
      crossed[i] = (i * crossed[i - 1] + (step - i) * crossed[i]) / step;
    }
    const boundary = stops[step] ? Math.ceil((widest + step * m) / total) : Infinity;
    for (; high > boundary || crossed[high - 1] === 1; high--) {
      const i = high - 1;
      if (step - i <= n) sum.add(Math.log1p(-crossed[i]) + logChanceAt(i, step));
    }
    low = Math.min(low, high);
    while (low < high && crossed[low] < NEGLIGIBLE) crossed[low++] = 0;
  }
  return sum.value();
}
