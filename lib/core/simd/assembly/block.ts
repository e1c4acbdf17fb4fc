// The entry point of every kernel. The build points "kernel" at its assembly/kernel.ts.
import { finish, start } from "kernel";
import { INPUT, OUTPUT, SKIPPED } from "../src/layout.js";

/** Maps `count` inputs, lists the indices of those that gave NaN, and returns the list's length. */
export function run(count: i32): i32 {
  // A whole formula is too long a chain for the processor to overlap one value with the next.
  // Two passes, each with half of it, are about a third faster.
  for (let i = 0; i < count; i += 2) v128.store(8 * i, start(v128.load(8 * i, INPUT)), OUTPUT);
  let skipped = 0;
  for (let i = 0; i < count; i += 2) {
    const y = finish(v128.load(8 * i, INPUT), v128.load(8 * i, OUTPUT));
    v128.store(8 * i, y, OUTPUT);
    const lanes = i64x2.bitmask(f64x2.ne(y, y));
    if (lanes === 0) continue;
    if (lanes & 1) store<i32>(4 * skipped++, i, SKIPPED);
    if (lanes & 2) store<i32>(4 * skipped++, i + 1, SKIPPED);
  }
  return skipped;
}
