import { CompensatedSum } from "@ogive/core-accumulate";
import { interpolate } from "@ogive/core-domain";
import type { Input } from "@ogive/core-strided";

/** The values in order, each with the total of the weights up to and including its own. */
export class WeightedOrder {
  private readonly values: Float64Array;
  private readonly reached: Float64Array;
  readonly total: number;
  /** Its own weight may be too small to show in the total. */
  readonly greatest: number;

  constructor(x: Float64Array, weights: Input) {
    const order = Array.from(x.keys()).sort((i, j) => x[i] - x[j]);
    const sum = new CompensatedSum();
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
export function inverted(weighted: WeightedOrder, p: number, method: number): number {
  if (p === 1) return weighted.greatest;
  // Weights such as 0.1 and 0.2 should meet a level of 0.3, whichever way each was rounded.
  const [level, slack] = [p * weighted.total, 2 * Number.EPSILON];
  const lower = weighted.above(level * (1 - slack));
  return method === 1 ? lower : interpolate(lower, weighted.above(level * (1 + slack)), 0.5);
}
