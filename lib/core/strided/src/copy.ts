import { isTyped } from "@ogive/core-data";
import type { Input, NumberArray } from "./index.js";
import { gathered } from "./numbers.js";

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
  const end = fromOffset + count;
  const isBlock = toStride === 1 && isTyped(to);
  if (isBlock && Array.isArray(from)) {
    // A getter may call the library, which uses the same memory, so all are read before any is written.
    const values =
      fromStride === 1
        ? from.slice(fromOffset, end)
        : gathered(count, from, fromStride, fromOffset);
    to.set(values, toOffset);
  } else if (isBlock && count >= BULK_COPY && fromStride === 1 && isTyped(from)) {
    to.set(from.subarray(fromOffset, end), toOffset);
  } else {
    for (let i = 0; i < count; i++) to[toOffset + i * toStride] = from[fromOffset + i * fromStride];
  }
}
