// Work along some dimensions of the data.
import {
  containerOf,
  forEachIndex,
  type NdArray,
  type NdArrayLike,
  type NestedArray,
  sizeOf,
  type View,
} from "@ogive/core-data";

export interface DimsOptions {
  /** The dimensions to reduce: `[0]` gives a value for each column. −1 is the last. */
  dims?: readonly number[];
  /** Whether each of those stays in the result, with a length of 1. The default is false. */
  keepdims?: boolean;
}

/** The result of reducing `X` along the dimensions that `Options` name. */
export type Reduced<X, Options> = X extends NdArrayLike
  ? NdArray
  : X extends readonly (infer Row)[]
    ? Options extends { keepdims: true }
      ? Row extends ArrayLike<number>
        ? number[][]
        : NestedArray
      : [Row, Options] extends [ArrayLike<number | null>, { dims: readonly [number] }]
        ? number[]
        : number | NestedArray
    : number | Float64Array | NestedArray;

/** The dimension from 0 that the option called `name` means. */
export function dimensionOf(name: string, dim: number, { shape }: View): number {
  const rank = shape.length;
  if (Number.isInteger(dim) && dim >= -rank && dim < rank) return dim < 0 ? dim + rank : dim;
  throw new RangeError(`${name} has ${dim}, but x has the dimensions 0 to ${rank - 1}`);
}

/** Calls `visit` with each part of the views that runs along `dims`, in the order of the others. */
export function forEachPart(
  views: View[],
  dims: number[],
  visit: (parts: View[], rank: number) => void,
): void {
  const along = (view: View, isInner: boolean): View => {
    const isKept = (_: number, d: number): boolean => dims.includes(d) === isInner;
    return { ...view, shape: view.shape.filter(isKept), strides: view.strides.filter(isKept) };
  };
  const parts = views.map((view) => along(view, true));
  const offsets = views.map((view) => {
    const outer = along(view, false);
    const found = new Uint32Array(sizeOf(outer.shape));
    forEachIndex(outer, (offset, rank) => (found[rank] = offset));
    return found;
  });
  for (let rank = 0; rank < offsets[0].length; rank++) {
    parts.forEach((part, i) => (part.offset = offsets[i][rank]));
    visit(parts, rank);
  }
}

/** `reduce` of each part along the dimensions, which are all by default. The views have one shape. */
export function reduceAlong(
  views: View[],
  { dims: given = [...views[0].shape.keys()], keepdims }: DimsOptions,
  reduce: (...parts: View[]) => number,
): unknown {
  const [view] = views;
  const dims = given.map((dim) => dimensionOf("dims", dim, view));
  if (new Set(dims).size < dims.length) throw new RangeError("dims repeats a dimension");
  const shape = view.shape.flatMap((length, d) =>
    dims.includes(d) ? (keepdims ? 1 : []) : length,
  );
  const results = new Float64Array(sizeOf(shape));
  forEachPart(views, dims, (parts, rank) => (results[rank] = reduce(...parts)));
  return containerOf(results, shape, view.kind);
}
