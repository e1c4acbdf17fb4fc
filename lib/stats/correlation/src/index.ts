import { kendall, spearman } from "@ogive/core-association/by-rank";
import { type PairOptions, pairComomentsOf, pairsOf, pearson } from "@ogive/core-association/pairs";
import { asFlag, choice, optional } from "@ogive/core-hypothesis/checks";
import { readOptions } from "@ogive/core-hypothesis/options";
import { rankingOf } from "@ogive/core-ranking";
import type { Input } from "@ogive/core-strided";

/** Pearson's r, Spearman's rho or Kendall's tau-b. */
export type CorrelationMethod = "pearson" | "spearman" | "kendall";

export interface CorrelationOptions extends PairOptions {
  /** The default is `"pearson"`. */
  method?: CorrelationMethod;
}

const hasNaN = (x: Input): boolean => (x as Float64Array).includes(NaN);

/** Fixes the options. */
function factory(options?: CorrelationOptions): (x: Input, y: Input) => number {
  const { method, skipNaN } = readOptions(options, {
    method: choice("pearson", "spearman", "kendall"),
    skipNaN: optional(asFlag, false),
  });
  return (x, y) => {
    if (method === "pearson") return pearson(pairComomentsOf(x, y, skipNaN));
    const [a, b] = pairsOf(x, y, skipNaN);
    if (hasNaN(a) || hasNaN(b)) return NaN;
    return { spearman, kendall }[method](rankingOf(a), rankingOf(b));
  };
}

/**
 * The correlation of paired values: Pearson's r, Spearman's rho, or Kendall's tau-b.
 *
 * @param x - a sample
 * @param y - the values that are paired with `x`
 * @param options - `method` ("pearson", "spearman" or "kendall"); and `skipNaN` (false), to leave
 * out each pair that holds a NaN
 * @paired y
 * @returns the correlation, or NaN if a sample is constant or holds a NaN
 * @example
 * correlation([1, 2, 3, 4], [1, 3, 2, 9]); // => ~0.826
 * correlation([1, 2, 3, 4], [1, 3, 2, 9], { method: "spearman" }); // => 0.8
 * correlation.factory({ method: "kendall" })([1, 2, 3, 4], [1, 3, 2, 9]); // => ~0.667
 */
export function correlation(x: Input, y: Input, options?: CorrelationOptions): number {
  return factory(options)(x, y);
}
correlation.factory = factory;

export default correlation;
