// A mergeable quantile sketch with a relative error, after DDSketch (Masson, Rim and Lee 2019).
// A sample's bucket is the top of its own bits: the sign, the exponent and 10 bits of the fraction.
import { BLOCK } from "../sampling/kernel/layout.js";
import { sampleQuantile } from "./quantiles.js";

/** Of the 20 bits of the fraction in a double's upper word. */
const KEPT = 10;
const DROPPED = 20 - KEPT;
const PAGE = 2 ** KEPT;
const PAGES = 2 ** (32 - KEPT - DROPPED);

/** Samples are counted this many at a time. Many sketches that took turns by the block would miss the cache. */
const QUEUE = 16 * BLOCK;

const offsets = new Float64Array(BLOCK);
const words = new Int32Array(offsets.buffer);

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
  /** A page holds the buckets of one sign and exponent. This is where each begins, or 0 if nowhere. */
  private readonly pages = new Int32Array(PAGES);
  private counts = new Uint32Array(16 * PAGE);
  private end = PAGE;
  private readonly queue = new Int32Array(QUEUE);
  private waiting = 0;

  constructor(private readonly origin: number) {}

  private open(page: number): number {
    if (this.end === this.counts.length) {
      const old = this.counts;
      (this.counts = new Uint32Array(2 * this.end)).set(old);
    }
    this.pages[page] = this.end;
    this.end += PAGE;
    return this.pages[page];
  }

  /** Where the count is for the double whose upper word this is. */
  private indexOf(word: number): number {
    const page = word >>> (DROPPED + KEPT);
    return (this.pages[page] || this.open(page)) + ((word >>> DROPPED) & (PAGE - 1));
  }

  add(block: Float64Array): void {
    const { origin } = this;
    const count = block.length;
    if (origin === 0) offsets.set(block);
    else for (let i = 0; i < count; i++) offsets[i] = block[i] - origin;
    if (this.waiting + count > QUEUE) this.flush();
    const { queue, waiting } = this;
    for (let i = 0; i < count; i++) queue[waiting + i] = words[2 * i + 1];
    this.waiting += count;
  }

  private flush(): void {
    const { queue, waiting } = this;
    for (let i = 0; i < waiting; i++) {
      const index = this.indexOf(queue[i]);
      this.counts[index]++;
    }
    this.waiting = 0;
  }

  /** Adds the buckets of a sketch with the same origin. */
  merge({ edges, counts }: Buckets): void {
    edges.forEach((edge, i) => {
      offsets[0] = edge;
      const index = this.indexOf(words[1]);
      this.counts[index] += counts[i];
    });
  }

  get buckets(): Buckets {
    this.flush();
    const found: Buckets = { edges: [], counts: [] };
    for (let rank = 0; rank < PAGES; rank++) {
      // The bits of negative numbers run the other way.
      const isNegative = rank < PAGES / 2;
      const page = isNegative ? PAGES - 1 - rank : rank - PAGES / 2;
      for (let i = 0; i < PAGE && this.pages[page] > 0; i++) {
        const bucket = isNegative ? PAGE - 1 - i : i;
        const count = this.counts[this.pages[page] + bucket];
        if (count === 0) continue;
        words[0] = 0;
        words[1] = ((page << KEPT) | bucket) << DROPPED;
        found.edges.push(offsets[0]);
        found.counts.push(count);
      }
    }
    return found;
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
