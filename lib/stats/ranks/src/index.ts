import { choice, optional } from "@ogive/core-domain/checks";
import { readOptions } from "@ogive/core-hypothesis/options";
import { rankingOf, type TieMethod } from "@ogive/core-ranking";
import { type DataLike, isData, itemsOf, toNumber } from "@ogive/core-data";

export interface RanksOptions {
  /** How equal values are ranked. The default is `"average"`. */
  method?: TieMethod;
  /** Where missing values go. The default is `"last"`. */
  missing?: "last" | "first" | "remove";
  /** The values that stand for a missing one, besides NaN. The default is `[null]`. */
  encoding?: readonly unknown[];
}

function asList(name: string, value: unknown): readonly unknown[] {
  if (Array.isArray(value)) return value;
  throw new TypeError(`${name} must be an array, not ${typeof value}`);
}

/** The values that are there, and the indices of those that are not. */
function sift(x: ArrayLike<unknown>, codes: readonly unknown[]): [Float64Array, number[]] {
  const present = new Float64Array(x.length);
  const gaps: number[] = [];
  for (let i = 0; i < x.length; i++) {
    const value = toNumber(x[i]);
    if (Number.isNaN(x[i]) || codes.includes(x[i])) gaps.push(i);
    else if (Number.isNaN(value))
      throw new TypeError(`x[${i}] must be a number, not ${typeof x[i]}`);
    else present[i - gaps.length] = value;
  }
  return [present.subarray(0, x.length - gaps.length), gaps];
}

/** Fixes the options. */
function factory(options?: RanksOptions): (x: DataLike) => number[] {
  const { method, missing, encoding } = readOptions(options, {
    method: choice("average", "min", "max", "dense", "ordinal"),
    missing: choice("last", "first", "remove"),
    encoding: optional(asList, [null]),
  });
  return (x) => {
    if (!isData(x)) throw new TypeError("x must be an array or an iterable");
    const [present, found] = sift(itemsOf<unknown>("x", x), encoding);
    const gaps = missing === "remove" ? [] : found;
    const [beforePresent, beforeGaps] =
      missing === "first" ? [gaps.length, 0] : [0, present.length];
    const ranked = rankingOf(present, method).ranks;
    const result = Array<number>(present.length + gaps.length);
    for (let i = 0, passed = 0; i < result.length; i++) {
      const isGap = passed < gaps.length && gaps[passed] === i;
      result[i] = isGap ? beforeGaps + ++passed : beforePresent + ranked[i - passed];
    }
    return result;
  };
}

/**
 * The rank of each value in a sample, from 1 for the least.
 *
 * @param x - the sample, in which NaN and null are missing values
 * @param options - `method` for ties ("average", "min", "max", "dense" or "ordinal"); `missing`
 * ("last", "first" or "remove"); and `encoding`, the values that stand for a missing one
 * @returns a new plain array
 * @example
 * ranks([2, 2, 1, 4, 3]); // => [2.5, 2.5, 1, 5, 4]
 * ranks.factory({ method: "dense" })([20, 20, 10, NaN, 30]); // => [2, 2, 1, 5, 3]
 */
export function ranks(x: DataLike, options?: RanksOptions): number[] {
  return factory(options)(x);
}
ranks.factory = factory;

export default ranks;
