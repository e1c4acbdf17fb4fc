import { log } from "@ogive/core-elementary";
import { add, both, mul, sub } from "@ogive/core-simd/lanes";

export { erfinvWithLog as finish } from "./formula.js";

export function start(x: v128): v128 {
  return log(mul(sub(both(1), x), add(both(1), x)));
}
