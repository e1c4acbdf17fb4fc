import { exp, times } from "@ogive/core-elementary";
import type { FourMoments } from "@ogive/core-moments";
import { logPoissonWeight } from "@ogive/core-noncentral/terms";
import { kurtosis, skewness, stdev } from "@ogive/dists-beta-moments";

/** The nodes on each side of the mean: with these strides, twelve deviations or more. */
const NODES = 100;

/** One central law of the mixture. */
interface Part {
  weight: number;
  shape: number;
  /** How far its mean is above that of the law at the mean count. */
  shift: number;
  /** Its deviation. */
  own: number;
}

/** The moments by those of the central laws, averaged over the Poisson count. */
export function noncentralBetaMoments(a: number, b: number, mean: number): FourMoments {
  const stride = Math.max(Math.floor(Math.sqrt(mean) / 4), 1);
  const total = a + mean + b;
  const parts: Part[] = [];
  for (let i = -NODES; i <= NODES; i++) {
    const count = Math.floor(mean) + i * stride;
    const offset = i * stride - (mean % 1);
    const weight = count < 0 ? 0 : stride * exp(logPoissonWeight(count, mean, offset));
    if (weight === 0) continue;
    const shape = a + count;
    const shift = (b / total) * (offset / (shape + b));
    parts.push({ weight, shape, shift, own: stdev(shape, b) });
  }
  const average = (f: (part: Part) => number): number =>
    parts.reduce((sum, part) => sum + part.weight * f(part), 0);
  const centre = average(({ shift }) => shift);
  // In units of the deviation, the powers cannot underflow.
  const unit = Math.hypot(
    ...parts.map(({ weight, shift, own }) => Math.sqrt(weight) * Math.hypot(shift - centre, own)),
  );
  const standard = (f: (d: number, s: number, shape: number) => number): number =>
    average(({ shift, own, shape }) => f((shift - centre) / unit, own / unit, shape));
  // Each law's own third and fourth cumulants, which keep their digits where they are small.
  const third = (s: number, shape: number): number => s * skewness(shape, b) * s * s;
  const fourth = (s: number, shape: number): number => times(s * s * s * s, kurtosis(shape, b));
  return {
    mean: average(({ shape }) => shape / (shape + b)),
    stdev: unit,
    skewness: standard((d, s, shape) => third(s, shape) + d * (3 * s * s + d * d)),
    kurtosis: standard(
      (d, s, shape) =>
        fourth(s, shape) + 4 * d * third(s, shape) + 3 * (s * s + d * d - 1) ** 2 - 2 * d ** 4,
    ),
  };
}
