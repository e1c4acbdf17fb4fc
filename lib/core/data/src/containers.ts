// The containers that data come in.
import type { Datum } from "./element.js";

/** A vector that is read through a method, as Arrow's are. */
export interface Accessor<T = Datum> {
  readonly length: number;
  get(index: number): T;
}

/** A view of flat data with several dimensions: stdlib's ndarray, or with `stride`, scijs's. */
export interface NdArrayLike {
  readonly data: unknown;
  readonly shape: ArrayLike<number>;
  readonly strides?: ArrayLike<number>;
  readonly stride?: ArrayLike<number>;
  readonly offset?: number;
}

/** Values that are read by their index. */
export type List<T = Datum> = ArrayLike<T> | Accessor<T>;

/** Elements of any type, such as labels. */
export type Collection<T> = List<T> | NdArrayLike | (Iterable<T> & object);

/** Values in any number of dimensions. */
export type Container = NdArrayLike | ArrayLike<Datum | Container> | Accessor<Datum | Container>;

/** What a statistic takes. */
export type DataLike = Container | (Iterable<Datum> & object);

/** Whether `x` has a shape and data. */
export function isNdArray(x: unknown): x is NdArrayLike {
  return typeof (x as NdArrayLike)?.shape === "object" && "data" in (x as object);
}

export function isList(x: unknown): x is List<unknown> {
  return typeof x === "object" && (x as List)?.length >= 0;
}

/** Whether `x` has a length or a shape. */
export function isContainer(x: unknown): x is Container {
  return isList(x) || isNdArray(x);
}

/** Whether `x` is a container or another iterable. */
export function isData(x: unknown): x is DataLike {
  return isContainer(x) || (typeof x === "object" && x !== null && Symbol.iterator in x);
}

/** Whether `x` is a typed array of numbers, which need no reading. */
export function isTyped(x: unknown): x is Float64Array {
  return ArrayBuffer.isView(x) && isList(x) && typeof (x as Float64Array)[0] !== "bigint";
}

export function elementAt(x: List<unknown>, i: number): unknown {
  return "get" in x ? x.get(i) : x[i];
}
