// Checks the data of a fit.
import { meanOf, totalsOf } from "@ogive/core-accumulate/totals";
import type { Input } from "@ogive/core-strided";

/** The values that a family can be fitted to: an interval, or the whole numbers in one. */
export interface DataDomain {
  /** What each value must be, in words. */
  wanted: string;
  holds(x: number): boolean;
  isWhole?: boolean;
}

/** The whole line. */
export const REALS: DataDomain = { wanted: "a finite number", holds: Number.isFinite };

/** The inside of [0, 1]. At its ends a density can be infinite. */
export const PROPORTIONS: DataDomain = {
  wanted: "above 0 and below 1",
  holds: (x) => x > 0 && x < 1,
};

/** For a family whose density at 0 can be 0 or infinite. */
export const POSITIVE: DataDomain = {
  wanted: "finite and above 0",
  holds: (x) => x > 0 && x < Infinity,
};

/** For a family whose density at 0 is neither. */
export const NON_NEGATIVE: DataDomain = {
  wanted: "finite and at least 0",
  holds: (x) => x >= 0 && x < Infinity,
};

/** The whole numbers from 0. */
export const COUNTS: DataDomain = {
  wanted: "a whole number, at least 0",
  holds: (x) => x >= 0 && Number.isInteger(x),
  isWhole: true,
};

/** The outcomes of one trial. */
export const BINARY: DataDomain = {
  wanted: "0 or 1",
  holds: (x) => x === 0 || x === 1,
  isWhole: true,
};

/** A sample that has been checked, with its extremes and its mean. */
export interface Data {
  /** It may be the caller's array, so it must not be changed. */
  x: Float64Array;
  least: number;
  most: number;
  mean: number;
}

export function summarized(x: Float64Array): Data {
  const { sum, least, most } = totalsOf(x);
  return { x, least, most, mean: Number.isFinite(sum.total) ? sum.over(x.length) : meanOf(x) };
}

/** Throws unless the values are in the domain. They come from `given`, whose index an error names. */
export function dataOf(values: Input, { wanted, holds, isWhole }: DataDomain, given: Input): Data {
  if (values.length === 0) throw new RangeError("x has no values to fit");
  const data = summarized(values instanceof Float64Array ? values : new Float64Array(values));
  // The mean is checked too, since any NaN makes it NaN.
  if (isWhole ? data.x.every(holds) : [data.least, data.most, data.mean].every(holds)) return data;
  const bad = data.x.find((value) => !holds(value));
  const i = Array.from(given).findIndex((value) => Object.is(value, bad));
  throw new RangeError(`x[${i}] is ${bad}, but this family needs each value to be ${wanted}`);
}
