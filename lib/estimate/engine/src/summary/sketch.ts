// A mergeable quantile sketch with a relative error, after DDSketch (Masson, Rim and Lee 2019).
// A sample's bucket is the top of its own bits: the sign, the exponent and 10 bits of the fraction.
import { BLOCK } from "@ogive/core-simd/layout";
import { sampleQuantile } from "./quantiles.js";

const DROPPED = 10;
const BUCKETS = 2 ** (32 - DROPPED);
const NEGATIVE = BUCKETS / 2;

const offsets = new Float64Array(BLOCK);
const words = new Uint32Array(offsets.buffer);

/** The buckets in use, in rising order: the edge of each that is nearest the origin, and its count. */
export interface Buckets {
  edges: number[];
  counts: number[];
}

/** 0, unless the samples lie in a narrow band far from it, which a few buckets would cover. */
export function originFor(pilot: Float64Array): number {
  const [low, median, high] = [0.01, 0.5, 0.99].map((p) => sampleQuantile(pilot, p));
  return high - low < Math.abs(median) && Number.isFinite(median) ? median : 0;
}

export class Sketch {
  /** The system gives memory only to the pages that are written. */
  private readonly counts = new Uint32Array(BUCKETS);

  private readonly used: number[] = [];

  constructor(private readonly origin: number) {}

  add(block: Float64Array): void {
    const { counts, used, origin } = this;
    const count = block.length;
    if (origin === 0) offsets.set(block);
    else for (let i = 0; i < count; i++) offsets[i] = block[i] - origin;
    for (let i = 0; i < count; i++) {
      const bucket = words[2 * i + 1] >>> DROPPED;
      if (counts[bucket]++ === 0) used.push(bucket);
    }
  }

  /** Adds the buckets of a sketch with the same origin. */
  merge({ edges, counts }: Buckets): void {
    edges.forEach((edge, i) => {
      offsets[0] = edge;
      const bucket = words[1] >>> DROPPED;
      if (this.counts[bucket] === 0) this.used.push(bucket);
      this.counts[bucket] += counts[i];
    });
  }

  get buckets(): Buckets {
    const order = (bucket: number): number => (bucket < NEGATIVE ? bucket : NEGATIVE - 1 - bucket);
    const used = this.used.toSorted((a, b) => order(a) - order(b));
    const edges = used.map((bucket) => {
      words.set([0, bucket << DROPPED]);
      return offsets[0];
    });
    return { edges, counts: used.map((bucket) => this.counts[bucket]) };
  }

  /** The quantile and cdf of the samples so far. */
  summary(): { quantile(p: number): number; cdf(x: number): number } {
    const { edges, counts } = this.buckets;
    let total = 0;
    const ranks = counts.map((count) => (total += count));
    return {
      quantile: (p) => this.origin + edges[ranks.findIndex((rank) => rank >= p * total)],
      cdf: (x) => (ranks[edges.findLastIndex((edge) => this.origin + edge <= x)] ?? 0) / total,
    };
  }
}
