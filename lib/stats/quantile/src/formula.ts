// Hyndman and Fan's (1996) nine definitions of a sample quantile.
import { PlainSum } from "@ogive/core-accumulate";
import { clamp, isProbability } from "@ogive/core-domain";
import type { Sample } from "@ogive/core-reduction/sample";
import { select } from "@ogive/core-reduction/select";
import type { Input } from "@ogive/core-strided";

/** For each method from 1, the fractional index of the quantile among `n` sorted values. */
export const METHODS: ((n: number, p: number) => number)[] = [
  (n, p) => Math.ceil(n * p) - 1,
  (n, p) => (Math.ceil(n * p) - 1 + Math.floor(n * p)) / 2,
  (n, p) => Math.round(n * p) - ((n * p) % 2 === 0.5 ? 2 : 1),
  (n, p) => n * p - 1,
  (n, p) => n * p - 1 / 2,
  (n, p) => (n + 1) * p - 1,
  (n, p) => (n - 1) * p,
  (n, p) => n * p + (p - 2) / 3,
  (n, p) => n * p + p / 4 - 5 / 8,
];

function interpolate(below: number, above: number, share: number): number {
  if (below === above) return below;
  const gap = above - below;
  // Across 0, the rounding of the gap could be most of a small result.
  const isSafe = gap < Infinity && (below >= 0 || above <= 0);
  return isSafe ? below + share * gap : (1 - share) * below + share * above;
}

/** The values in order, each with the total of the weights up to and including its own. */
class WeightedOrder {
  private readonly values: Float64Array;
  private readonly reached: Float64Array;
  readonly total: number;
  /** Its own weight may be too small to show in the total. */
  readonly greatest: number;

  constructor(x: Float64Array, weights: Input) {
    const order = Array.from(x.keys()).sort((i, j) => x[i] - x[j]);
    const sum = new PlainSum();
    this.values = Float64Array.from(order, (i) => x[i]);
    this.reached = Float64Array.from(order, (i) => {
      sum.add(weights[i]);
      return sum.value();
    });
    this.total = sum.value();
    this.greatest = this.values[x.length - 1];
    if (this.total === Infinity) throw new RangeError("weights must have a finite sum");
  }

  /** The least value at which the weights exceed `level`, or else the greatest. */
  above(level: number): number {
    let [low, high] = [0, this.values.length - 1];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.reached[middle] > level) high = middle;
      else low = middle + 1;
    }
    return this.values[low];
  }
}

/** Methods 1 and 2 invert the sample's cdf, so only the shares of the weights matter to them. */
function inverted(weighted: WeightedOrder, p: number, method: number): number {
  if (p === 1) return weighted.greatest;
  // Weights such as 0.1 and 0.2 should meet a level of 0.3, whichever way each was rounded.
  const [level, slack] = [p * weighted.total, 2 * Number.EPSILON];
  const lower = weighted.above(level * (1 - slack));
  return method === 1 ? lower : interpolate(lower, weighted.above(level * (1 + slack)), 0.5);
}

/** `some` would take longer than the selection that follows. */
function hasNaN(x: Float64Array): boolean {
  for (let i = 0; i < x.length; i++) if (Number.isNaN(x[i])) return true;
  return false;
}

/** A quantile for each of `p`, by a `method` from 1 to 9. */
export function quantilesOf({ values, weights }: Sample, p: Input, method: number): number[] {
  const x = new Float64Array(values);
  if (x.length === 0 || hasNaN(x)) return Array.from(p, () => NaN);
  const weighted = weights && new WeightedOrder(x, weights);
  const fraction = weights && Array.from(weights).find((weight) => !Number.isInteger(weight));
  if (weighted && fraction) {
    if (method > 2) {
      throw new RangeError(
        `method ${method} needs whole weights, not ${fraction}. Methods 1 and 2 take any weights`,
      );
    }
    return Array.from(p, (each) => (isProbability(each) ? inverted(weighted, each, method) : NaN));
  }
  const n = weighted?.total ?? x.length;
  const indices = Array.from(p, (each) =>
    isProbability(each) ? clamp(METHODS[method - 1](n, each), 0, n - 1) : NaN,
  );
  if (!weighted) select(x, [...indices.map(Math.floor), ...indices.map(Math.ceil)]);
  function at(index: number): number {
    if (!weighted) return x[index];
    return index === n - 1 ? weighted.greatest : weighted.above(index);
  }
  return indices.map((index) =>
    Number.isNaN(index) ? NaN : interpolate(at(Math.floor(index)), at(Math.ceil(index)), index % 1),
  );
}
