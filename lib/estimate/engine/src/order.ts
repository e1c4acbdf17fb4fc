// Quantiles of stored samples, without sorting them all.

/** Up to this many samples are simply sorted. */
const FEW = 2048;

/** Keeps the samples from `low` to `high`, with no branch to mispredict, and counts those below. */
function narrow(
  samples: Float64Array,
  low: number,
  high: number,
  kept: Float64Array,
): [below: number, count: number] {
  let below = 0;
  let count = 0;
  for (let i = 0; i < samples.length; i++) {
    const x = samples[i];
    kept[count] = x;
    below += Number(x < low);
    count += Number(x >= low) & Number(x <= high);
  }
  return [below, count];
}

let scratch = new Float64Array(0);

/** The samples of ranks `rank` and `rank + 1`, by Floyd and Rivest's selection (1975). */
function neighbours(samples: Float64Array, rank: number): [number, number] {
  const n = samples.length;
  if (n > FEW) {
    const stride = Math.floor(Math.cbrt(n) * 2);
    const pilot = new Float64Array(Math.floor(n / stride))
      .map((_, i) => samples[i * stride])
      .sort();
    const at = Math.round(rank / stride);
    const margin = Math.ceil(4 * Math.sqrt((rank / stride) * (1 - rank / n)) + 3);
    const [low, high] = [pilot[at - margin] ?? -Infinity, pilot[at + margin] ?? Infinity];
    if (scratch.length < n) scratch = new Float64Array(n);
    const [below, count] = narrow(samples, low, high, scratch);
    if (rank >= below && Math.min(rank + 1, n - 1) < below + count) {
      if (low === high) return [low, low];
      if (count < n) return neighbours(scratch.slice(0, count), rank - below);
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
