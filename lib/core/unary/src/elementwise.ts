import { type Accessor, isContainer, type NdArray, type NdArrayLike } from "@ogive/core-data";
import { type Bound, underived, vectorized } from "@ogive/core-factory";
import { isArray } from "@ogive/core-strided";

/** A number, or an array of them to any depth. */
export type Nested = number | ArrayLike<Nested> | NdArrayLike | Accessor;

/** The result for an argument of type `T`: the same shape, in floating point. */
export type Mapped<T> = 0 extends 1 & T
  ? number
  : T extends number
    ? number
    : T extends NdArrayLike
      ? NdArray
      : T extends Float64Array | Accessor
        ? Float64Array
        : T extends ArrayBufferView
          ? Float32Array
          : { -readonly [K in keyof T]: Mapped<T[K]> };

/** Maps a number, or each number of a plain, nested or typed array. */
export type Elementwise = <T extends Nested>(x: T) => Mapped<T>;

const MAX_DEPTH = 64;

/**
 * Applies `f` to each number in `x`, giving a new array of the same shape. An element that is not
 * a number gives NaN. With `y`, a number or an array of the same shape, applies `g` to each pair.
 */
export function elementwise(
  f: Bound,
  g?: (x: number, y: number) => number,
): (x: unknown, y?: unknown) => Nested {
  const numeric = (value: unknown): number => (typeof value === "number" ? value : NaN);

  const [ofOne, ofTwo] = [vectorized(f, underived(1)), g && vectorized(g, underived(2))];

  function apply(x: unknown, y: unknown, paired: boolean, depth: number): Nested {
    if ([x, y].some((each) => isContainer(each) && !isArray(each))) {
      return ofTwo && paired ? ofTwo(x as number, y as number) : ofOne(x as number);
    }
    const shape = isArray(x) ? x : isArray(y) ? y : undefined;
    if (!shape) return g && paired ? g(numeric(x), numeric(y)) : f(numeric(x));
    if (depth === MAX_DEPTH) throw new RangeError(`arrays may be nested at most ${MAX_DEPTH} deep`);
    const { length } = shape;
    if (isArray(y) && y.length !== length) {
      throw new RangeError(`the arrays must have one length, not ${length} and ${y.length}`);
    }
    const at = (_: unknown, i: number): Nested =>
      apply(isArray(x) ? x[i] : x, isArray(y) ? y[i] : y, paired, depth + 1);
    if (Array.isArray(shape)) return Array.from(shape, at);
    const result =
      shape instanceof Float64Array ? new Float64Array(length) : new Float32Array(length);
    if (!paired) return f.strided(length, shape, 1, result, 1);
    return result.map((zero, i) => numeric(at(zero, i)));
  }
  return (x, y) => apply(x, y, y !== undefined, 0);
}
