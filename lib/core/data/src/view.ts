// Numbers with dimensions, whatever container they came in.

/** The kind of container, which a result takes too. */
export type Kind = "plain" | "typed" | "ndarray";

/** The value at (i, j, …) is `data[offset + i * strides[0] + j * strides[1] + …]`. */
export interface Layout {
  shape: number[];
  strides: number[];
  offset: number;
}

export interface View extends Layout {
  /** A typed array, which may be the caller's, or a plain array of numbers, which is not. */
  data: Float64Array | number[];
  kind: Kind;
}

/** The most values that a shape may have. It does not bind a typed array. */
const MAX_SIZE = 1e8;

export function checkSize(size: number): void {
  if (size > MAX_SIZE) throw new RangeError(`${size} values are past the limit, ${MAX_SIZE}`);
}

/** The number of values in a shape. */
export function sizeOf(shape: number[]): number {
  let size = 1;
  // Each partial product is checked, since the dimensions before an empty one are still walked.
  for (const length of shape) checkSize((size *= length));
  return size;
}

/** A plain array to fill with numbers. One that begins with a fraction keeps them unboxed. */
export function plainArray(length: number): number[] {
  const array = [0.5];
  array.length = length;
  return array;
}

/** The view of `data` in row-major order. */
export function rowMajor(data: View["data"], shape: number[], kind: Kind): View {
  const strides = shape.map((_, d) => sizeOf(shape.slice(d + 1)));
  return { data, shape, strides, offset: 0, kind };
}

/** Calls `visit` with the index in `data` of each value, and its rank in row-major order. */
export function forEachIndex(
  { shape, strides, offset }: Layout,
  visit: (index: number, rank: number) => void,
): void {
  let rank = 0;
  function walk(d: number, index: number): void {
    if (d === shape.length) visit(index, rank++);
    else for (let i = 0; i < shape[d]; i++) walk(d + 1, index + i * strides[d]);
  }
  walk(0, offset);
}

/** The values in row-major order, with no copy if they lie so already. */
export function flat(view: View): View["data"] {
  const { data, shape, strides, offset } = view;
  let size = 1;
  let isInOrder = true;
  for (let d = shape.length; d-- > 0; size *= shape[d]) {
    isInOrder &&= strides[d] === size || shape[d] === 1;
  }
  if (isInOrder) return Array.isArray(data) ? data : data.subarray(offset, offset + size);
  const values = new Float64Array(sizeOf(shape));
  forEachIndex(view, (index, rank) => (values[rank] = data[index]));
  return values;
}
