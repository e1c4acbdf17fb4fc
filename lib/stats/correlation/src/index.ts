import { comomentsOf } from "@ogive/core-accumulate/comoments";
import { kendall, pearson, spearman } from "@ogive/core-association";
import { type PairDefinition, type Paired, pairedOf } from "@ogive/core-association/forms";
import { type PairOptions, pearsonFrom } from "@ogive/core-association/pairs";
import { oneOf } from "@ogive/core-domain/checks";
import { rankingOf } from "@ogive/core-ranking";
import type { Input } from "@ogive/core-strided";
import { gathered } from "@ogive/core-strided/numbers";
import { ofList } from "@ogive/core-summary";
import { pairSummary } from "@ogive/core-summary/pairs";

/** Pearson's r, Spearman's rho or Kendall's tau-b. */
export type CorrelationMethod = "pearson" | "spearman" | "kendall";

export interface CorrelationOptions extends PairOptions {
  /** The default is `"pearson"`. */
  method?: CorrelationMethod;
}

const byMoments = (): PairDefinition => ({
  summary: pairSummary("correlation", ["method"], ({ x, y, products }) =>
    pearsonFrom(products, x.squares, y.squares),
  ),
  reduce: (x, y) => pearson(comomentsOf(x, y)),
});

function byRanks(method: "spearman" | "kendall"): PairDefinition {
  function reduce(...columns: Input[]): number {
    const [x, y] = columns.map((column) => gathered(column.length, column, 1, 0));
    if (x.includes(NaN) || y.includes(NaN)) return NaN;
    return { spearman, kendall }[method](rankingOf(x), rankingOf(y));
  }
  return {
    summary: { ...ofList(`${method} correlation`, reduce, true), options: ["method"] },
    reduce,
  };
}

/**
 * The correlation of paired values: Pearson's r, Spearman's rho, or Kendall's tau-b.
 *
 * With one matrix, it gives the matrix of the correlations of its columns.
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
export const correlation: Paired<CorrelationOptions> = pairedOf(({ method = "pearson" }) => {
  oneOf(["pearson", "spearman", "kendall"])("method", method);
  return method === "pearson" ? byMoments() : byRanks(method);
});

export default correlation;
