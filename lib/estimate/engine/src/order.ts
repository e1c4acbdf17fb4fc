// Quantiles of stored samples, without sorting them all.
import { eachBlock, kernel } from "./kernel.js";

/** Up to this many samples are simply sorted. */
const FEW = 512;

/** Room for the samples that a pass keeps. */
let kept = new Float64Array(0);

/** Keeps the samples from `low` to `high`. It counts them, and those below. */
function keepBetween(
  samples: Float64Array,
  low: number,
  high: number,
): { count: number; below: number } {
  const { narrow, output, results } = kernel();
  if (kept.length < samples.length) kept = new Float64Array(samples.length);
  const found = { count: 0, below: 0 };
  eachBlock(samples, (length) => {
    const count = narrow(length, low, high);
    kept.set(output.subarray(0, count), found.count);
    found.count += count;
    found.below += results[0];
  });
  return found;
}

/**
 * The samples of ranks `rank` and `rank + 1`. A small pilot brackets them, and one pass keeps what
 * is inside (Floyd and Rivest 1975).
 */
function neighbours(samples: Float64Array, rank: number): [number, number] {
  const n = samples.length;
  if (n > FEW) {
    const pilot = new Float64Array(FEW / 2);
    const stride = n / pilot.length;
    for (let i = 0; i < pilot.length; i++) pilot[i] = samples[Math.floor(i * stride)];
    pilot.sort();
    const at = Math.round(rank / stride);
    const margin = Math.ceil(3.5 * Math.sqrt((rank / stride) * (1 - rank / n)) + 3);
    const [low, high] = [pilot[at - margin] ?? -Infinity, pilot[at + margin] ?? Infinity];
    const { count, below } = keepBetween(samples, low, high);
    if (rank >= below && Math.min(rank + 1, n - 1) < below + count) {
      if (low === high) return [low, low];
      if (count < n) return neighbours(kept.slice(0, count), rank - below);
    }
  }
  const sorted = samples.toSorted();
  return [sorted[rank], sorted[rank + 1] ?? sorted[rank]];
}

/** Interpolates between the sorted samples at the index (n − 1) p. */
export function sampleQuantile(samples: Float64Array, p: number): number {
  const index = (samples.length - 1) * p;
  const [below, above] = neighbours(samples, Math.floor(index));
  const share = index % 1;
  return below === above || share === 0 ? below : (1 - share) * below + share * above;
}

export function sampleCdf(samples: Float64Array, x: number): number {
  let count = 0;
  for (let i = 0; i < samples.length; i++) count += Number(samples[i] <= x);
  return count / samples.length;
}
