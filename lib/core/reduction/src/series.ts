// The call form of a running statistic, which has a result for each position along one dimension.
import {
  containerOf,
  flat,
  type NdArray,
  type NdArrayLike,
  type NestedArray,
  rowMajor,
  sizeOf,
  type View,
} from "@ogive/core-data";
import { dimensionOf, forEachPart } from "./dims.js";

export interface DimOptions {
  /** The dimension to run along, for data with several: 0 is down each column. −1 is the last. */
  dim?: number;
}

/** A plain array gives a plain array, an ndarray an ndarray, and any other a Float64Array. */
export type Series<X> = 0 extends 1 & X
  ? number[]
  : X extends NdArrayLike
    ? NdArray
    : X extends readonly (infer Row)[]
      ? [Row] extends [ArrayLike<unknown> & object]
        ? Row extends ArrayLike<number | null>
          ? number[][]
          : NestedArray
        : number[]
      : Float64Array;

/** Gives the results for one line of each view, and may write them over a plain array. */
type Run = (...lines: View["data"][]) => View["data"];

/** The container of what `run` gives for each line along `dim`. The views have one shape. */
export function runAlong(views: View[], dim: number | undefined, run: Run): unknown {
  const [{ shape, kind }] = views;
  if (dim === undefined && shape.length !== 1) {
    throw new RangeError(`x has ${shape.length} dimensions, so the option dim must choose one`);
  }
  const along = dimensionOf("dim", dim ?? 0, views[0]);
  if (shape.length === 1) {
    const results = run(...views.map(flat));
    return Array.isArray(results) ? results : containerOf(results, shape, kind);
  }
  const results = new Float64Array(sizeOf(shape));
  forEachPart([rowMajor(results, shape, kind), ...views], [along], ([target, ...lines]) => {
    const line = run(...lines.map(flat));
    for (let i = 0; i < line.length; i++) results[target.offset + i * target.strides[0]] = line[i];
  });
  return containerOf(results, shape, kind);
}
