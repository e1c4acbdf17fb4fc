import { isProbability } from "@ogive/core-domain";
import { type Input, isArray } from "@ogive/core-strided";
import { numbersIn } from "@ogive/core-strided/numbers";
import { select } from "./select.js";

/** The value at a fractional index, where the values on either side are in their sorted places. */
function interpolate(x: Float64Array, index: number): number {
  const [below, above, share] = [x[Math.floor(index)], x[Math.ceil(index)], index % 1];
  if (below === above) return below;
  const gap = above - below;
  return Number.isFinite(gap) ? below + share * gap : (1 - share) * below + share * above;
}

/**
 * Sample quantiles, found by selection in linear expected time. They interpolate between the sorted
 * values at index (n − 1) p, as R and NumPy do by default (Hyndman and Fan 1996, definition 7).
 *
 * @param x - the sample, which is left as it was
 * @param p - a probability in [0, 1], or an array of them
 * @returns a quantile for each `p`: NaN if `p` is out of range, or `x` is empty or holds a NaN
 * @example
 * quantile([7, 1, 3, 5], 0.5); // => 4
 * quantile([7, 1, 3, 5], [0, 0.25, 1]); // => [1, 2.5, 7]
 */
export function quantile(x: Input, p: number): number;
export function quantile(x: Input, p: Input): number[];
export function quantile(x: Input, p: number | Input): number | number[] {
  if (!isArray(x)) throw new TypeError("x must be an array or a typed array of numbers");
  if (typeof p === "number") return quantile(x, [p])[0];
  if (!isArray(p)) throw new TypeError(`p must be a number or an array, not ${typeof p}`);
  const values = Float64Array.from(numbersIn(x.length, x, 1, 0));
  if (values.length === 0 || values.some(Number.isNaN)) return Array.from(p, () => NaN);
  const indices = Array.from(numbersIn(p.length, p, 1, 0), (each) =>
    isProbability(each) ? (values.length - 1) * each : NaN,
  );
  select(values, [...indices.map(Math.floor), ...indices.map(Math.ceil)]);
  return indices.map((index) => (Number.isNaN(index) ? NaN : interpolate(values, index)));
}

export default quantile;
