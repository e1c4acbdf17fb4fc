import { EULER } from "@ogive/core-elementary";
import { asCount, asProbability, oneOf, optional } from "@ogive/core-domain/checks";
import { orderOf } from "@ogive/core-ranking";
import { type DataLike, variableOf } from "@ogive/core-data";
import { digamma } from "@ogive/special-digamma";
import { hommel } from "./hommel.js";

/** `bh` and `by` control the false discovery rate, and the others the familywise error rate. */
export type Adjustment = "bonferroni" | "holm" | "hochberg" | "hommel" | "bh" | "fdr" | "by";

/** Lowers each bound to the least of those after it. */
function stepUp(bounds: number[]): number[] {
  for (let i = bounds.length - 2; i >= 0; i--) bounds[i] = Math.min(bounds[i], bounds[i + 1]);
  return bounds;
}

function benjaminiHochberg(p: number[], comparisons: number, penalty = 1): number[] {
  return stepUp(p.map((value, i) => ((penalty * comparisons) / (i + 1)) * value));
}

/** Each adjusts p-values that are in ascending order, and may pass 1. */
const METHODS: Record<Adjustment, (p: number[], comparisons: number) => number[]> = {
  bonferroni: (p, comparisons) => p.map((value) => comparisons * value),
  holm(p, comparisons) {
    let most = 0;
    return p.map((value, i) => (most = Math.max(most, (comparisons - i) * value)));
  },
  hochberg: (p, comparisons) => stepUp(p.map((value, i) => (comparisons - i) * value)),
  hommel,
  bh: benjaminiHochberg,
  fdr: benjaminiHochberg,
  // The penalty is 1 + 1/2 + … + 1/comparisons.
  by: (p, comparisons) =>
    benjaminiHochberg(p, comparisons, Math.max(digamma(comparisons + 1) + EULER, 1)),
};

/** Fixes everything but the p-values. */
function factory(method: Adjustment, comparisons?: number): (p: DataLike) => number[] {
  const adjust = METHODS[oneOf(Object.keys(METHODS) as Adjustment[])("method", method)];
  optional(asCount)("comparisons", comparisons);
  return (given) => {
    const p = variableOf("p", given);
    const result = Array.from(p, (value, i) =>
      Number.isNaN(value) ? NaN : asProbability(`p[${i}]`, value),
    );
    const known = [...result.keys()].filter((i) => !Number.isNaN(p[i]));
    const count = comparisons ?? known.length;
    if (count < known.length) {
      throw new RangeError(`comparisons must be at least ${known.length}, not ${count}`);
    }
    const order = Array.from(orderOf(known.map((i) => p[i])), (place) => known[place]);
    const adjusted = adjust(
      order.map((i) => p[i]),
      count,
    );
    order.forEach((i, place) => (result[i] = Math.min(adjusted[place], 1)));
    return result;
  };
}

/**
 * Adjusts p-values for multiple comparisons.
 *
 * @param p - the p-values. A NaN stays NaN, and is not counted.
 * @param method - "bonferroni", "holm", "hochberg" or "hommel" to bound the chance of any false
 * rejection; "bh" or "fdr" (Benjamini and Hochberg) or "by" (Benjamini and Yekutieli) for the false
 * discovery rate
 * @param comparisons - how many tests were made, if more than `p` holds
 * @returns a new plain array, in the order of `p`
 * @example
 * padjust([0.008, 0.03, 0.123, 0.6, 0.2], "bh"); // => [~0.04, ~0.075, ~0.205, ~0.6, ~0.25]
 * padjust.factory("holm", 10)([0.02, 0.001]); // => [~0.18, ~0.01]
 */
export function padjust(p: DataLike, method: Adjustment, comparisons?: number): number[] {
  return factory(method, comparisons)(p);
}
padjust.factory = factory;

export default padjust;
