// Results with dimensions, in the kind of container that the data came in.
import { type Kind, plainArray, rowMajor, sizeOf } from "./view.js";

/** A row-major ndarray of doubles, with the fields and methods that stdlib's functions ask for. */
export interface NdArray {
  data: Float64Array;
  shape: number[];
  strides: number[];
  offset: number;
  order: "row-major";
  dtype: "float64";
  readonly ndims: number;
  readonly length: number;
  readonly flags: object;
  /** Takes an index for each dimension. */
  get(...indices: number[]): number;
  /** Takes an index for each dimension, and then the value. */
  set(...indicesAndValue: number[]): void;
}

/** Plain arrays of numbers, to any depth. */
export type NestedArray = number[] | NestedArray[];

function ndarrayOf(data: Float64Array, shape: number[]): NdArray {
  const { strides } = rowMajor(data, shape, "ndarray");
  const indexOf = (indices: number[]): number =>
    strides.reduce((index, stride, d) => index + stride * indices[d], 0);
  // What follows from the fields is inherited, so that the record can be cloned and compared.
  const inherited: Partial<NdArray> = {
    ndims: shape.length,
    length: data.length,
    flags: {},
    get: (...args) => data[indexOf(args)],
    set: (...args) => void (data[indexOf(args)] = args[shape.length]),
  };
  const fields = { data, shape, strides, offset: 0, order: "row-major", dtype: "float64" };
  return Object.setPrototypeOf(fields, inherited);
}

function nested(values: Float64Array, [length, ...inner]: number[], start: number): NestedArray {
  if (inner.length > 0) {
    return Array.from({ length }, (_, i) => nested(values, inner, start + i * sizeOf(inner)));
  }
  const row = plainArray(length);
  for (let i = 0; i < length; i++) row[i] = values[start + i];
  return row;
}

/** The container for `values` in row-major order. With no dimensions it is the one number. */
export function containerOf(
  values: Float64Array,
  shape: number[],
  kind: Kind,
): number | NestedArray | Float64Array | NdArray {
  if (shape.length === 0) return values[0];
  if (kind === "plain") return nested(values, shape, 0);
  return kind === "ndarray" ? ndarrayOf(values, shape) : values;
}
