import { greater, lesser } from "@ogive/core-accumulate";
import { type DataLike, type Datum, datumOf, isData, valuesOf } from "@ogive/core-data";
import { clamp, isProbability } from "@ogive/core-domain";
import {
  decode,
  type Encoded,
  encode,
  type Saved,
  savedBy,
  VERSION,
} from "@ogive/core-running/saved";
import { Sketch } from "@ogive/core-sketch";

/** A sketch's state, as plain JSON. */
export interface SketchState extends Saved {
  accuracy: number;
  missing: number;
  /** The least and the greatest value, and the edge and the count of each bucket. */
  summary: Encoded;
}

export const bitsFor = (accuracy: number): number => Math.ceil(-Math.log2(accuracy));

/** The quantiles and the cdf of any number of values, in bounded memory. */
export class QuantileSketch {
  /** How many values it has had, apart from those that were missing. */
  count = 0;
  private missing = 0;
  private least = Infinity;
  private most = -Infinity;
  private readonly buckets: Sketch;
  /** It stands until the next value. */
  private summary: ReturnType<Sketch["summary"]> | undefined;

  constructor(
    readonly accuracy: number,
    private readonly skipNaN: boolean,
  ) {
    this.buckets = new Sketch(0, bitsFor(accuracy));
  }

  /** Adds a value, or all those of some data. */
  add(x: Datum | DataLike): this {
    if (isData(x)) {
      const values = valuesOf("x", x);
      for (let i = 0; i < values.length; i++) this.addNumber(values[i]);
    } else this.addNumber(datumOf("x", x));
    this.summary = undefined;
    return this;
  }

  private addNumber(x: number): void {
    if (Number.isNaN(x)) this.missing++;
    else {
      this.count++;
      this.least = lesser(this.least, x);
      this.most = greater(this.most, x);
      this.buckets.addValue(x);
    }
  }

  private known(): ReturnType<Sketch["summary"]> | undefined {
    if (this.count === 0 || (this.missing > 0 && !this.skipNaN)) return undefined;
    return (this.summary ??= this.buckets.summary());
  }

  /** The least value that a share `p` of all reach, to the accuracy. It is exact at 0 and 1. */
  quantile(p: number): number {
    const summary = this.known();
    if (!summary || !isProbability(p)) return NaN;
    if (p === 0 || p === 1) return p === 0 ? this.least : this.most;
    return clamp(summary.quantile(p), this.least, this.most);
  }

  /** The share of values that are at most `x`, with perhaps those within the accuracy above it. */
  cdf(x: number): number {
    const summary = this.known();
    if (!summary || Number.isNaN(x)) return NaN;
    return x < this.least ? 0 : summary.cdf(x);
  }

  /** Adds the values of another sketch that is at least as accurate, or of its state. */
  merge(other: QuantileSketch | SketchState): this {
    const model = {
      accuracy: 0,
      missing: 0,
      summary: { least: 0, most: 0, edges: [0], counts: [0] },
    };
    const { accuracy, missing, summary } = decode(savedBy(other, "sketch"), model);
    if (!(bitsFor(accuracy) >= bitsFor(this.accuracy))) {
      throw new RangeError(`a sketch of accuracy ${this.accuracy} cannot take one of ${accuracy}`);
    }
    if (summary.edges.length !== summary.counts.length) {
      throw new TypeError("state.summary is missing or damaged");
    }
    this.buckets.merge(summary);
    this.count = summary.counts.reduce((total, count) => total + count, this.count);
    this.missing += missing;
    this.least = lesser(this.least, summary.least);
    this.most = greater(this.most, summary.most);
    this.summary = undefined;
    return this;
  }

  /** The state, to store or to send to another thread. */
  toJSON(): SketchState {
    const { accuracy, missing, least, most } = this;
    const summary = encode({ least, most, ...this.buckets.buckets });
    return { version: VERSION, statistic: "sketch", accuracy, missing, summary };
  }
}
