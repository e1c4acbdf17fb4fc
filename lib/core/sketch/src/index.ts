/** A mergeable quantile sketch with a relative error, after DDSketch (Masson, Rim and Lee 2019). */

// A value's bucket is the top of its own bits: the sign, the exponent and the start of the fraction.

/** Buckets are made this many at a time, as values reach them. */
const PAGE_BITS = 10;
const PAGE = 2 ** PAGE_BITS;

/** Values are counted this many at a time. Many sketches that took turns more often would miss the cache. */
const QUEUE = 4096;

const offsets = new Float64Array(QUEUE);
const words = new Int32Array(offsets.buffer);

/** The bits of the fraction that are in a double's upper word. */
export const MAX_BITS = 20;

/** The buckets in use, in rising order: the edge of each that is nearest the origin, and its count. */
export interface Buckets {
  edges: number[];
  counts: number[];
}

/** Counts of values, by their distance from `origin`, to a relative 2 ** −`bits`. */
export class Sketch {
  private readonly dropped: number;
  /** Where in `counts` each page begins, or 0 if nowhere. */
  private readonly pages: Int32Array;
  private counts = new Float64Array(8 * PAGE);
  private end = PAGE;
  private readonly queue = new Int32Array(QUEUE);
  private waiting = 0;

  constructor(
    private readonly origin: number,
    bits: number = 10,
  ) {
    this.dropped = MAX_BITS - bits;
    this.pages = new Int32Array(2 ** (32 - this.dropped - PAGE_BITS));
  }

  private open(page: number): number {
    if (this.end === this.counts.length) {
      const old = this.counts;
      (this.counts = new Float64Array(2 * this.end)).set(old);
    }
    this.pages[page] = this.end;
    this.end += PAGE;
    return this.pages[page];
  }

  /** Where the count is for the double whose upper word this is. */
  private indexOf(word: number): number {
    const page = word >>> (this.dropped + PAGE_BITS);
    return (this.pages[page] || this.open(page)) + ((word >>> this.dropped) & (PAGE - 1));
  }

  /** The edge of the bucket that has the double with this upper word. */
  private edgeAt(word: number): number {
    words[0] = 0;
    words[1] = (word >>> this.dropped) << this.dropped;
    return offsets[0];
  }

  addValue(x: number): void {
    if (this.waiting === QUEUE) this.flush();
    this.queue[this.waiting++] = wordOf(x - this.origin);
  }

  /** Adds a block of at most 4,096 values. */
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
      const index = this.indexOf(wordOf(edge));
      this.counts[index] += counts[i];
    });
  }

  get buckets(): Buckets {
    this.flush();
    const found: Buckets = { edges: [], counts: [] };
    const { length } = this.pages;
    for (let rank = 0; rank < length; rank++) {
      // The bits of negative numbers run the other way.
      const isNegative = rank < length / 2;
      const page = isNegative ? length - 1 - rank : rank - length / 2;
      for (let i = 0; i < PAGE && this.pages[page] > 0; i++) {
        const bucket = isNegative ? PAGE - 1 - i : i;
        const count = this.counts[this.pages[page] + bucket];
        if (count === 0) continue;
        found.edges.push(this.edgeAt(((page << PAGE_BITS) | bucket) << this.dropped));
        found.counts.push(count);
      }
    }
    return found;
  }

  /** The quantile and cdf of the values so far. */
  summary(): { quantile(p: number): number; cdf(x: number): number } {
    const { edges, counts } = this.buckets;
    let total = 0;
    const ranks = counts.map((count) => (total += count));
    return {
      quantile: (p) => this.origin + edges[ranks.findIndex((rank) => rank >= p * total)],
      cdf: (x) => {
        const own = this.edgeAt(wordOf(x - this.origin));
        const next = edges.findIndex((edge) => !(edge <= own));
        return (next < 0 ? total : (ranks[next - 1] ?? 0)) / total;
      },
    };
  }
}

function wordOf(x: number): number {
  offsets[0] = x;
  return words[1];
}
