// Quantiles of stored samples, without sorting them all.
import { quantile } from "@ogive/stats-quantile";
import { eachBlock, kernel } from "../sampling/kernel/kernel.js";

/** Below this many samples, sorting a pilot costs more than the pass saves. */
const FEW = 1024;
const pilot = new Float64Array(256);

/** Room for the samples that a pass keeps. It writes behind where it reads, so passes share it. */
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

/** Two values that almost surely have the sample of this rank between them, from a small pilot. */
function bracket(samples: Float64Array, rank: number): [number, number] {
  const stride = samples.length / pilot.length;
  for (let i = 0; i < pilot.length; i++) pilot[i] = samples[Math.floor(i * stride)];
  pilot.sort();
  const at = Math.round(rank / stride);
  const margin = Math.ceil(3.5 * Math.sqrt((rank / stride) * (1 - rank / samples.length)) + 3);
  return [pilot[at - margin] ?? -Infinity, pilot[at + margin] ?? Infinity];
}

/**
 * The quantile as stats/quantile defines it. Most samples are first set aside, a pass at a time
 * (Floyd and Rivest 1975), which is far faster than partitioning a long column.
 */
export function sampleQuantile(samples: Float64Array, p: number): number {
  let [rest, index] = [samples, (samples.length - 1) * p];
  while (rest.length > FEW) {
    const [low, high] = bracket(rest, index);
    const { count, below } = keepBetween(rest, low, high);
    if (index < below || index > below + count - 1) return quantile(samples, p);
    if (low === high) return low;
    if (count === rest.length) break;
    [rest, index] = [kept.subarray(0, count), index - below];
  }
  return quantile(rest, index && index / (rest.length - 1));
}

export function sampleCdf(samples: Float64Array, x: number): number {
  const { count, below } = keepBetween(samples, x, x);
  return (below + count) / samples.length;
}
