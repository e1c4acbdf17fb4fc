import { log } from "@ogive/core-elementary";
import { add, both, mul, sub } from "@ogive/core-simd/lanes";
import { erfinvWithLog } from "@ogive/special-erfinv/formula";

export function start(p: v128): v128 {
  return log(mul(mul(both(4), p), sub(both(1), p)));
}

export function finish(p: v128, logGap: v128): v128 {
  return erfinvWithLog(mul(both(Math.SQRT2), sub(add(p, p), both(1))), logGap);
}
