// The entry point of every kernel. The build points "kernel" at its assembly/kernel.ts.
import { kernel } from "kernel";
import { INPUT, OUTPUT, SKIPPED } from "../src/layout.js";

/** Maps `count` inputs, lists the indices of those that gave NaN, and returns the list's length. */
export function run(count: i32): i32 {
  let skipped = 0;
  for (let i = 0; i < count; i += 2) {
    const y = kernel(v128.load(8 * i, INPUT));
    v128.store(8 * i, y, OUTPUT);
    const lanes = i64x2.bitmask(f64x2.ne(y, y));
    if (lanes === 0) continue;
    if (lanes & 1) store<i32>(4 * skipped++, i, SKIPPED);
    if (lanes & 2) store<i32>(4 * skipped++, i + 1, SKIPPED);
  }
  return skipped;
}
