import type { Input, NumberArray } from "./index.js";

/** Below this many values, a loop copies faster than `set` starts. */
const BULK_COPY = 64;

export function copy(
  count: number,
  from: Input,
  fromStride: number,
  fromOffset: number,
  to: NumberArray,
  toStride: number,
  toOffset: number,
): void {
  const contiguous = count >= BULK_COPY && fromStride === 1 && toStride === 1;
  if (contiguous && ArrayBuffer.isView(from) && ArrayBuffer.isView(to)) {
    const values = (from as Float64Array).subarray(fromOffset, fromOffset + count);
    (to as Float64Array).set(values, toOffset);
  } else {
    for (let i = 0; i < count; i++) to[toOffset + i * toStride] = from[fromOffset + i * fromStride];
  }
}
