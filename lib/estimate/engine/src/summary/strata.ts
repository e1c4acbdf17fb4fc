// Post-stratification: samples are weighted to give a guide, whose distribution is known, its exact cdf.
import { rankOf } from "@ogive/core-ranking";
import type { Distribution } from "../exact/distribution.js";

const [SAMPLES_PER_STRATUM, MAX_STRATA] = [16, 4096];

export interface Strata {
  /** The stratum of each sample. */
  indices: Uint16Array;
  /** How many samples each stratum has, and its exact probability. */
  counts: Float64Array;
  chances: Float64Array;
}

/** Undefined if the samples do not have the distribution, as where rounding has split a point mass. */
export function strataOf(guide: Float64Array, distribution: Distribution): Strata | undefined {
  // The edges are samples, so that no stratum is empty.
  const picked = guide.slice(0, Math.min(guide.length / SAMPLES_PER_STRATUM, MAX_STRATA)).sort();
  const edges = picked.filter((x, i) => x < picked[i + 1]);
  const indices = new Uint16Array(guide.length);
  const counts = new Float64Array(edges.length + 1);
  for (let i = 0; i < guide.length; i++) counts[(indices[i] = rankOf(edges, guide[i], false))]++;
  const cdfs = [0, ...edges.map((x) => distribution.cdf(x)), 1];
  let below = 0;
  const gaps = counts.map((count, i) => Math.abs((below += count) / guide.length - cdfs[i + 1]));
  // Chance alone gives this distance once in 1e7 runs.
  if (Math.max(...gaps) > 3 / Math.sqrt(guide.length)) return undefined;
  return { indices, counts, chances: counts.map((_, i) => cdfs[i + 1] - cdfs[i]) };
}

/** The mean of `at(i)` over the samples, with each stratum at its exact chance, and its standard error. */
export function stratifiedMean(
  { indices, counts, chances }: Strata,
  at: (i: number) => number,
): [mean: number, error: number] {
  const [sums, squares] = [0, 0].map(() => new Float64Array(counts.length));
  for (let i = 0; i < indices.length; i++) {
    const x = at(i);
    sums[indices[i]] += x;
    squares[indices[i]] += x * x;
  }
  let [mean, total, variance, last] = [0, 0, 0, sums[0] / counts[0]];
  counts.forEach((count, k) => {
    const own = sums[k] / count;
    mean += chances[k] * own;
    total += chances[k];
    // A stratum may hide a step like that from its neighbour.
    variance += (chances[k] / count) ** 2 * (squares[k] - count * own * own + (own - last) ** 2);
    last = own;
  });
  return [mean / total, Math.sqrt(Math.max(variance, 0))];
}
