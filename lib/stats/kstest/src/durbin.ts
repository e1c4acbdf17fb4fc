import { poissonPeak } from "@ogive/core-saddle-point/poisson";

/** More arrivals than this in one step have a probability below 1e-17. */
const MAX_ARRIVALS = 18;

/**
 * P(D < d) for n values, from Durbin's matrix as Marsaglia, Tsang and Wang (2003) arrange it.
 *
 * The matrix moves a Poisson process one step along a band of 2⌈nd⌉ − 1 states. It is nearly
 * banded itself, so applying it to a vector n times costs less than raising it to a power.
 */
export function durbin(n: number, d: number): number {
  const middle = Math.ceil(n * d) - 1;
  const top = 2 * middle;
  const h = middle + 1 - n * d;
  const inner = new Float64Array(MAX_ARRIVALS + 1);
  for (let r = 0; r <= MAX_ARRIVALS; r++) inner[r] = r === 0 ? 1 / Math.E : inner[r - 1] / r;
  // From the bottom state, or to the top one, some orders of arrival leave the band on the way.
  const edge = inner.map((p, r) => p * (1 - h ** r));
  const corner = inner.map((p, r) => p * (1 - 2 * h ** r + Math.max(0, 2 * h - 1) ** r));

  let mass = new Float64Array(top + 1);
  let next = new Float64Array(top + 1);
  mass[middle] = 1;
  for (let step = 0; step < n; step++) {
    for (let to = 0; to <= top; to++) {
      const fromInside = to < top ? inner : edge;
      const fromBottom = to < top ? edge : corner;
      let sum = to < MAX_ARRIVALS ? fromBottom[to + 1] * mass[0] : 0;
      const most = Math.min(to, MAX_ARRIVALS);
      for (let r = to < top ? 0 : 1; r <= most; r++) sum += fromInside[r] * mass[to + 1 - r];
      next[to] = sum;
    }
    [mass, next] = [next, mass];
  }
  // The sample is that process, given that it has n arrivals in all.
  return mass[middle] / poissonPeak(n);
}
